# F = 28 / 41.9 = 0.6683. The whole contribution is due on 0.6683 x 556 + (2,000 - 371.5748) /
# 1,444 x 644 = 1,097.83, the employee's share on 2,000 / 1,444 x 644 = 891.97.
# Pensions: 2 x 102.10 in all, 82.95 of it the employee's. Care: 16.06, plus 0.6 % of 1,097.83 for
# the childless, less 0.25 % of 891.97 for a second child.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1]
    hh_id: [0, 1]
    alter: [40, 40]
    einnahmen__bruttolohn_m: [1200, 1200]
    sozialversicherung__pflege__beitrag__hat_kinder: [false, true]
    sozialversicherung__pflege__beitrag__anzahl_kinder_bis_24: [0, 2]
outputs:
  sozialversicherung__midijob_faktor_f: [0.6683, 0.6683]
  sozialversicherung__midijob_bemessungsentgelt_m: [1097.83, 1097.83]
  sozialversicherung__beitragspflichtige_einnahmen_aus_midijob_arbeitnehmer_m: [891.97, 891.97]
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [82.95, 82.95]
  sozialversicherung__rente__beitrag__betrag_arbeitgeber_m: [121.25, 121.25]
  sozialversicherung__arbeitslosen__beitrag__betrag_versicherter_m: [11.6, 11.6]
  sozialversicherung__arbeitslosen__beitrag__betrag_arbeitgeber_m: [16.94, 16.94]
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [76.26, 76.26]
  sozialversicherung__kranken__beitrag__betrag_arbeitgeber_m: [111.46, 111.46]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [22.65, 13.83]
  sozialversicherung__pflege__beitrag__betrag_arbeitgeber_m: [23.46, 23.46]
