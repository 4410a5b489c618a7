info:
  note: |
    § 32a Abs. 1 bis 3 EStG a. F., run in euros. 100,000 euros are 195,583 DM, and count as 195,534 DM,
    a multiple of 54. 0.53 × 195,534 − 22,842 = 80,791.02, so the tax is 80,791 DM or 41,307.782 euros.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1]
    hh_id: [1]
    einkommensteuer__gesamteinkommen_y_sn: [100000]
outputs:
  einkommensteuer__betrag_ohne_kinderfreibetrag_y_sn: [41307.782]
