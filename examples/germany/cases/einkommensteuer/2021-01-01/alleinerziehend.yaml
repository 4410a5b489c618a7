info:
  note: |
    § 24b Abs. 2 EStG a. F.: 1,908, the increase of 2,100, and 240 for the second child.
    The wage of 36,000 less the lump sum of 1,000 and this relief leaves 30,752.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3]
    hh_id: [1, 1, 1]
    alter: [35, 8, 5]
    einnahmen__bruttolohn_m: [3000, 0, 0]
    familie__alleinerziehend: [true, false, false]
    familie__p_id_elternteil_1: [-1, 1, 1]
outputs:
  einkommensteuer__abzüge__alleinerziehend_betrag_y: [4248, 0, 0]
  einkommensteuer__einkünfte__gesamtbetrag_der_einkünfte_y: [30752, 0, 0]
