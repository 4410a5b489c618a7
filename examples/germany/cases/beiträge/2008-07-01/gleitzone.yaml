# The liable wage is 0.7732 x 400 + 1.2268 x 200 = 554.64. The employer pays its rates on 600, and
# the childless employee the rest: 110.38 - 59.70 for pensions (19.9 %), 18.30 - 9.90 for
# unemployment (3.3 %), 82.64 - 42 for health (14 + 0.9 %), 10.82 - 5.85 + 1.39 for care (1.95 +
# 0.25 %).
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [40]
    einnahmen__bruttolohn_m: [600]
outputs:
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [50.68]
  sozialversicherung__arbeitslosen__beitrag__betrag_versicherter_m: [8.4]
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [40.64]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [6.36]
  sozialversicherung__beiträge_arbeitgeber_m: [117.45]
