info:
  note: |
    § 20 Abs. 9, § 32d Abs. 1 EStG. Spouses share their allowances: 25 % of 3,000 − 2 × 1,000. The
    surcharge on it is due although there is no other tax (§ 3 Abs. 3 Satz 2 SolzG 1995).
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2]
    hh_id: [1, 1]
    familie__p_id_ehepartner: [2, 1]
    einnahmen__kapitalerträge_y: [3000, 0]
    einkommensteuer__betrag_mit_kinderfreibetrag_y_sn: [0, 0]
outputs:
  einkommensteuer__abgeltungssteuer__betrag_y_sn: [250, 250]
  solidaritätszuschlag__betrag_y_sn: [13.75, 13.75]
