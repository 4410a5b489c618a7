info:
  note: |
    § 32 Abs. 4 Satz 2 EStG a. F. A wage of 686 a month leaves 8,232 − 1,044 = 7,188, which is just
    within the limit; 687 is not. The age limit is 27.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3]
    hh_id: [1, 1, 1]
    alter: [55, 26, 20]
    kindergeld__in_ausbildung: [false, true, true]
    einnahmen__bruttolohn_m: [0, 686, 687]
    kindergeld__p_id_empfänger: [-1, 1, 1]
outputs:
  kindergeld__betrag_m: [154, 0, 0]
