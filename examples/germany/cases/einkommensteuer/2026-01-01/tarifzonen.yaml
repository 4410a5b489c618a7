info:
  note: |
    § 32a Abs. 1 EStG, one income in each zone.
    15,000: y = 0.2652; (914.51 y + 1,400) y = 435.60.
    40,000.99 counts as 40,000: z = 2.2201; (173.10 z + 2,397) z + 1,034.87 = 7,209.63.
    100,000: 42,000 − 11,135.63. 300,000: 135,000 − 19,470.38.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4, 5]
    hh_id: [1, 1, 1, 1, 1]
    einkommensteuer__gesamteinkommen_y_sn: [12348, 15000, 40000.99, 100000, 300000]
outputs:
  einkommensteuer__betrag_ohne_kinderfreibetrag_y_sn: [0, 435, 7209, 30864, 115529]
