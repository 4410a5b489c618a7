info:
  note: |
    § 39b Abs. 2 Satz 5 Nr. 3 Buchst. e EStG. Health and care take 10.85 % of the wage.
    On 12,000 that is 1,302, so all 156 for unemployment insurance fit under 1,900: 1,116 + 1,302 + 156.
    On 16,800 only 77.20 fit: 1,562.40 + 1,900, rounded up. Class VI gets none of it.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3]
    hh_id: [1, 1, 1]
    alter: [40, 40, 40]
    einnahmen__bruttolohn_m: [1000, 1400, 1000]
    lohnsteuer__steuerklasse: [5, 5, 6]
outputs:
  lohnsteuer__vorsorgepauschale_y: [2574, 3463, 2418]
