info:
  note: |
    § 52 Abs. 32a Satz 1 EStG. The taxable amount of 37,398 still bears the old tariff:
    z = 2.0393; (181.19 z + 2,397) z + 1,025.38 = 6,667.11.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1]
    hh_id: [1]
    alter: [40]
    einnahmen__bruttolohn_m: [4000]
    lohnsteuer__steuerklasse: [1]
    sozialversicherung__pflege__beitrag__hat_kinder: [false]
outputs:
  lohnsteuer__betrag_y: [6667]
  lohnsteuer__betrag_m: [555.58]
