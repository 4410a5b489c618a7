info:
  note: |
    § 32a Abs. 2 EStG a. F. Every income from 59,976 to 60,011 counts as 59,994: 0.485 × 59,994 − 9,872
    = 19,225.09. The next step is 60,030. The step below 7,236 counts as 7,218, which is free.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4]
    hh_id: [1, 1, 1, 1]
    einkommensteuer__gesamteinkommen_y_sn: [59976, 60011, 60012, 7235]
outputs:
  einkommensteuer__betrag_ohne_kinderfreibetrag_y_sn: [19225, 19225, 19242, 0]
