info:
  note: |
    § 52 Abs. 32a Satz 2 EStG. The new tariff gives 6,632 in place of 6,667.
    December bears a twelfth of 6,632 − 11 × 35.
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
  lohnsteuer__betrag_y: [6632]
  lohnsteuer__betrag_m: [520.58]
