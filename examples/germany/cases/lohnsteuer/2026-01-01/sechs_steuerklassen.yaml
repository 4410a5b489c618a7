info:
  note: |
    § 39b Abs. 2 EStG on 48,000 a year. The Vorsorgepauschale is 9.3 % + 8.45 % + 2.4 % = 9,672, and 9,384
    for the parent in class II. With the lump sums of 1,230 and 36, the taxable amount is 37,062; in class
    II it is 33,090, and in class VI 38,328.
    Class V bears twice 8,395 − 3,171 on the first 34,939, and 42 % of the other 2,123.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4, 5, 6]
    hh_id: [1, 2, 3, 4, 5, 6]
    alter: [40, 40, 40, 40, 40, 40]
    einnahmen__bruttolohn_m: [4000, 4000, 4000, 4000, 4000, 4000]
    lohnsteuer__steuerklasse: [1, 2, 3, 4, 5, 6]
    sozialversicherung__pflege__beitrag__hat_kinder: [false, true, false, false, false, false]
outputs:
  lohnsteuer__betrag_y: [6294, 5104, 2422, 6294, 11339, 11871]
  lohnsteuer__betrag_m: [524.5, 425.33, 201.83, 524.5, 944.91, 989.25]
