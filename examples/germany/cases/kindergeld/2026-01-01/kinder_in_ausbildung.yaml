info:
  note: |
    § 32 Abs. 3 und 4, § 66 Abs. 1 EStG. The minor, the student who works 20 hours and the apprentice
    count: 3 × 259. The one in a second training who works 21 hours, the 25-year-old and the adult who
    is not in training do not.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4, 5, 6, 7]
    hh_id: [1, 1, 1, 1, 1, 1, 1]
    alter: [55, 17, 24, 19, 23, 25, 18]
    kindergeld__in_ausbildung: [false, false, true, true, true, true, false]
    kindergeld__in_erstausbildung_oder_ausbildungsdienst: [false, false, false, true, false, true, false]
    arbeitsstunden_w: [40, 0, 20, 39, 21, 0, 0]
    kindergeld__p_id_empfänger: [-1, 1, 1, 1, 1, 1, 1]
outputs:
  kindergeld__betrag_m: [777, 0, 0, 0, 0, 0, 0]
  kindergeld__betrag_m_hh: [777, 777, 777, 777, 777, 777, 777]
