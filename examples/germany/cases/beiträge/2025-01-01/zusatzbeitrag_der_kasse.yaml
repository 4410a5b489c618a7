# The fund's own rate changes the contribution, (14.6 + 3.4) / 2 % of 891.97, but not Faktor F.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [40]
    einnahmen__bruttolohn_m: [1200]
    sozialversicherung__kranken__beitrag__zusatzbeitragssatz: [0.034]
outputs:
  sozialversicherung__midijob_faktor_f: [0.6683]
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [80.28]
