info:
  note: |
    § 39b Abs. 2 Satz 5 Nr. 3 EStG a. F. Pension insurance gives 9.3 % of 84,000 = 7,812. Class I adds the
    premium of 4,200; class VI adds only the minimum of 1,900.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2]
    hh_id: [1, 1]
    alter: [40, 40]
    einnahmen__bruttolohn_m: [7000, 7000]
    lohnsteuer__steuerklasse: [1, 6]
    sozialversicherung__kranken__beitrag__privat_versichert: [true, true]
    sozialversicherung__kranken__beitrag__beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_y: [4200, 4200]
outputs:
  lohnsteuer__vorsorgepauschale_y: [12012, 9712]
  lohnsteuer__betrag_y: [18791, 27058]
