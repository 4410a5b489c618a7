# In euros. 300 € are 586.75 DM: a mini job in West and East alike, at 12 % and 10 %.
# Above the eastern ceilings, 9.75 % of 7,200 DM are 702 DM, and 6.8 % of 5,400 DM are 367.20 DM.
info:
  precision_atol: 0.003
inputs:
  provided:
    p_id: [0, 1, 2]
    hh_id: [0, 1, 2]
    alter: [40, 40, 40]
    einnahmen__bruttolohn_m: [300, 300, 5000]
    wohnort_ost_hh: [false, true, true]
outputs:
  sozialversicherung__rente__beitrag__betrag_arbeitgeber_m: [36, 36, 358.927]
  sozialversicherung__kranken__beitrag__betrag_arbeitgeber_m: [30, 30, 187.746]
