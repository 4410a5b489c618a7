# Before 2004 a pensioner pays half of 14.3 % on both pensions. For care it is half of 1.7 % on
# the statutory pension and all of it on the company pension.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [70]
    einnahmen__bruttolohn_m: [0]
    sozialversicherung__rente__altersrente__betrag_m: [1000]
    einnahmen__renten__betriebliche_altersvorsorge_m: [200]
outputs:
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [85.8]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [11.9]
