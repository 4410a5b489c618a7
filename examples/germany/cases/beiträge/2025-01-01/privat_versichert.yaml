# Private insurance replaces health and care contributions, and leaves the other two.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [40]
    einnahmen__bruttolohn_m: [7000]
    sozialversicherung__kranken__beitrag__privat_versichert: [true]
outputs:
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [0]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [0]
  sozialversicherung__beiträge_versicherter_m: [742]
  sozialversicherung__beiträge_arbeitgeber_m: [742]
