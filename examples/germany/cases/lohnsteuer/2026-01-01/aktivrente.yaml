info:
  note: |
    § 3 Nr. 21 EStG. Of 48,000, 24,000 are free. The Vorsorgepauschale on the rest is 19.55 % = 4,692.
    The relief for those born in 1958 is capped at 665. 24,000 − 4,692 − 665 − 1,266 = 17,377.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1]
    hh_id: [1]
    alter: [68]
    einnahmen__bruttolohn_m: [4000]
    sozialversicherung__pflege__beitrag__hat_kinder: [true]
outputs:
  lohnsteuer__einkommen_y: [17377]
  lohnsteuer__betrag_y: [935]
