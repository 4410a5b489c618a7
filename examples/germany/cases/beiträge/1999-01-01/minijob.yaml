# In euros. Before April 1999 a mini job is free, up to 630 DM in the West and 530 DM in the East.
# There 586.75 DM pay 10.15 % = 59.56 DM.
info:
  precision_atol: 0.003
inputs:
  provided:
    p_id: [0, 1]
    hh_id: [0, 1]
    alter: [40, 40]
    einnahmen__bruttolohn_m: [300, 300]
    wohnort_ost_hh: [false, true]
outputs:
  sozialversicherung__geringfügig_beschäftigt: [true, false]
  sozialversicherung__rente__beitrag__betrag_arbeitgeber_m: [0, 30.453]
