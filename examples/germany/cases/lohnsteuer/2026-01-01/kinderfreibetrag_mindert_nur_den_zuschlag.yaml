info:
  note: |
    § 3 Abs. 2a SolzG 1995. Both have a taxable amount of 90,154 and a tax of 26,729. The surcharge is
    11.9 % of 26,729 − 20,350. With half a child allowance, 4,878, it is 11.9 % of 24,680 − 20,350.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3]
    hh_id: [1, 2, 2]
    alter: [50, 50, 10]
    einnahmen__bruttolohn_m: [9000, 9000, 0]
    sozialversicherung__pflege__beitrag__hat_kinder: [true, true, false]
    familie__p_id_elternteil_1: [-1, -1, 2]
outputs:
  lohnsteuer__betrag_m: [2227.41, 2227.41, 0]
  lohnsteuer__betrag_soli_y: [759.1, 515.27, 0]
  lohnsteuer__betrag_soli_m: [63.25, 42.93, 0]
