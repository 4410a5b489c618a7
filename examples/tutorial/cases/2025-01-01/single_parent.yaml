info:
  note: The tax is 0.2 × (24000 − 12000), the benefit 300 − 0.1 × 2000.
  precision_atol: 0.01
inputs:
  provided:
    p_id: [1, 2]
    hh_id: [1, 1]
    age: [30, 4]
    wage_m: [2000, 0]
outputs:
  tax:
    amount_y: [2400, 0]
  benefit:
    amount_m_hh: [100, 100]
