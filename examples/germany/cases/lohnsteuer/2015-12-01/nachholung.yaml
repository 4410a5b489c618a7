info:
  note: |
    § 52 Abs. 32a EStG a. F., § 6 Abs. 14 SolzG 1995. In class II the new tariff and the higher relief give
    8,207 in place of 8,442. December bears a twelfth of 8,207 − 11 × 235, and of 451.38 − 11 × 12.93.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1]
    hh_id: [1]
    alter: [40]
    einnahmen__bruttolohn_m: [4000]
    lohnsteuer__steuerklasse: [2]
    sozialversicherung__pflege__beitrag__hat_kinder: [true]
outputs:
  lohnsteuer__betrag_y: [8207]
  lohnsteuer__betrag_m: [468.5]
  lohnsteuer__betrag_soli_m: [25.76]
