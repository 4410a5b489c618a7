info:
  note: |
    § 31 Satz 4, § 32 Abs. 6 EStG. One child: allowances of 2 × (3,414 + 1,464) = 9,756 against a
    benefit of 12 × 259 = 3,108.
    On 200,000 the tax is 2 × 30,864 = 61,728, and on 190,244 it is 2 × 28,815 = 57,630. The allowances
    win: 57,630 + 3,108 = 60,738. The surcharge is 11.9 % of 57,630 − 40,700.
    On 30,000 the tax is only 2 × 435 = 870, so the benefit wins.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4, 5, 6]
    hh_id: [1, 1, 1, 2, 2, 2]
    alter: [40, 40, 5, 40, 40, 5]
    familie__p_id_ehepartner: [2, 1, -1, 5, 4, -1]
    familie__p_id_elternteil_1: [-1, -1, 1, -1, -1, 4]
    familie__p_id_elternteil_2: [-1, -1, 2, -1, -1, 5]
    einkommensteuer__gesamteinkommen_y_sn: [200000, 200000, 0, 30000, 30000, 0]
outputs:
  einkommensteuer__betrag_mit_kinderfreibetrag_y_sn: [57630, 57630, 0, 0, 0, 0]
  einkommensteuer__betrag_y_sn: [60738, 60738, 0, 870, 870, 0]
  solidaritätszuschlag__betrag_y_sn: [2014.67, 2014.67, 0, 0, 0, 0]
