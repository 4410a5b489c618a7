info:
  note: |
    § 4 Nr. 1 SolZG 1991: 3.75 % from the first mark, here of 100 euros or 195.583 DM. That is 7.33 DM.
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [1]
    hh_id: [1]
    einkommensteuer__betrag_mit_kinderfreibetrag_y_sn: [100]
outputs:
  solidaritätszuschlag__betrag_y_sn: [3.7478]
