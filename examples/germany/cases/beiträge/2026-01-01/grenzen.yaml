# 13.90 x 130 / 3 = 602.33, rounded up. F = 28 / (18.6 + 3.6 + 2.6 + 14.6 + 2.9).
info:
  precision_atol: 0.00001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
outputs:
  sozialversicherung__minijobgrenze_m: [603]
  sozialversicherung__midijob_faktor_f: [0.6619]
