info:
  note: |
    § 3 Abs. 3, § 4 SolzG 1995. Nothing up to 20,350; then 11.9 % of the excess, here 4,651, without
    fractions of a cent; and 5.5 % of the whole where that is less.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3]
    hh_id: [1, 1, 1]
    einkommensteuer__betrag_mit_kinderfreibetrag_y_sn: [20350, 25001, 50000]
outputs:
  solidaritätszuschlag__betrag_y_sn: [0, 553.46, 2750]
