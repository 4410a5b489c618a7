info:
  note: |
    § 10 Abs. 3 EStG. On 48,000 employee and employer pay 4,464 each. With 1,200 for a private plan,
    90 % of 10,128 less the employer's 4,464 count. With 24,000, the cap of 25,046 binds.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2]
    hh_id: [1, 1]
    alter: [40, 40]
    einnahmen__bruttolohn_m: [4000, 4000]
    einkommensteuer__abzüge__beitrag_private_rentenversicherung_m: [100, 2000]
outputs:
  einkommensteuer__abzüge__altersvorsorge_y_sn: [4651.2, 18077.4]
