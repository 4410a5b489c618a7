info:
  note: |
    § 52 Abs. 40 EStG a. F. Those born in 1981 count until 27, those born in 1982 until 26, so both
    count still. Who was born in 1980 is 27 and does not.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4]
    hh_id: [1, 1, 1, 1]
    alter: [55, 26, 25, 27]
    kindergeld__in_ausbildung: [false, true, true, true]
    einnahmen__bruttolohn_m: [0, 0, 0, 0]
    kindergeld__p_id_empfänger: [-1, 1, 1, 1]
outputs:
  kindergeld__betrag_m: [308, 0, 0, 0]
