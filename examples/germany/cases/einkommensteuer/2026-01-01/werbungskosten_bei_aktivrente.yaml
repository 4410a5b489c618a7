info:
  note: |
    § 3 Nr. 21, § 3c Abs. 1 EStG. Half of 48,000 is free of tax, so half of the costs count: 3,000 of
    6,000, but the whole lump sum of 1,230 in place of 1,000.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2]
    hh_id: [1, 1]
    alter: [68, 68]
    einnahmen__bruttolohn_m: [4000, 4000]
    einkommensteuer__einkünfte__aus_nichtselbstständiger_arbeit__tatsächliche_werbungskosten_y: [6000, 2000]
outputs:
  einkommensteuer__einkünfte__aus_nichtselbstständiger_arbeit__betrag_y: [21000, 22770]
