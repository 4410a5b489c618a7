# F = 30 / 39.65 = 0.7566. The liable wage is 340.47 + 959.53 / 850 x 550 = 961.34. Of 2 x 89.40
# the employer pays 9.3 % of the full wage.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [40]
    einnahmen__bruttolohn_m: [1000]
outputs:
  sozialversicherung__midijob_bemessungsentgelt_m: [961.34]
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [85.8]
  sozialversicherung__rente__beitrag__betrag_arbeitgeber_m: [93]
