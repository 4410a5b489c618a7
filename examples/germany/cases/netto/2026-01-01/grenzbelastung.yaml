info:
  note: |
    At 4,000 a month, one more euro bears 21.75 cents of contributions, of which 9.3 + 0.96 × 8.75 + 2.4
    = 20.1 are deductible. The tariff's slope at 37,086 is (2 × 173.10 × 1.9287 + 2,397) / 10,000 =
    0.30647, so the burden is 0.2175 + 0.799 × 0.30647.
    At 12,000 every ceiling is passed, and the burden is 42 % with its surcharge of 5.5 %.
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [1, 2]
    hh_id: [1, 2]
    alter: [40, 40]
    einnahmen__bruttolohn_m: [4000, 12000]
outputs:
  grenzbelastung: [0.46237, 0.4431]
