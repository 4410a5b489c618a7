# The last year of two ceilings: 9.3 % of 7,550 and of 7,450.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1]
    hh_id: [0, 1]
    alter: [40, 40]
    einnahmen__bruttolohn_m: [9000, 9000]
    wohnort_ost_hh: [false, true]
outputs:
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [702.15, 692.85]
