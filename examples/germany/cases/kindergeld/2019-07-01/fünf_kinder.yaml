info:
  note: |
    § 66 Abs. 1 EStG a. F. From July 2019: 2 × 204 + 210 + 2 × 235.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4, 5, 6]
    hh_id: [1, 1, 1, 1, 1, 1]
    alter: [40, 12, 10, 8, 6, 4]
    kindergeld__p_id_empfänger: [-1, 1, 1, 1, 1, 1]
outputs:
  kindergeld__betrag_m: [1088, 0, 0, 0, 0, 0]
