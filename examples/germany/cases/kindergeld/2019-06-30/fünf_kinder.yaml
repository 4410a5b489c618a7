info:
  note: |
    § 66 Abs. 1 EStG a. F. Until June 2019: 2 × 194 + 200 + 2 × 225.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4, 5, 6]
    hh_id: [1, 1, 1, 1, 1, 1]
    alter: [40, 12, 10, 8, 6, 4]
    kindergeld__p_id_empfänger: [-1, 1, 1, 1, 1, 1]
outputs:
  kindergeld__betrag_m: [1038, 0, 0, 0, 0, 0]
