# Until June 2019 the Gleitzone ends at 850, so 1,000 pays the full 9.3 %.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [40]
    einnahmen__bruttolohn_m: [1000]
outputs:
  sozialversicherung__in_gleitzone: [false]
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [93]
