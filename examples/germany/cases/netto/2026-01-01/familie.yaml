info:
  note: |
    One earner with 5,000 a month in class III, a spouse with a mini job, and two children.
    Contributions: 465 + 65 + 437.50 + 77.50 = 1,045, with the reduction for the second child.
    The assessment leaves 60,000 − 1,230 − 72 − (5,580 + 0.96 × 5,250 + 930) = 47,148. Its half bears
    z = 0.5775; (173.10 z + 2,397) z + 1,034.87 = 2,476.87, so the tax is 4,952, less than the benefit.
    The household has 5,500 + 2 × 259 − 1,045 − 412.667.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4]
    hh_id: [1, 1, 1, 1]
    alter: [40, 38, 9, 6]
    einnahmen__bruttolohn_m: [5000, 500, 0, 0]
    lohnsteuer__steuerklasse: [3, 5, 1, 1]
    sozialversicherung__pflege__beitrag__hat_kinder: [true, true, false, false]
    familie__p_id_ehepartner: [2, 1, -1, -1]
    familie__p_id_elternteil_1: [-1, -1, 1, 1]
    familie__p_id_elternteil_2: [-1, -1, 2, 2]
    kindergeld__p_id_empfänger: [-1, -1, 2, 2]
outputs:
  verfügbares_einkommen_m: [3542.333, 1018, 0, 0]
  verfügbares_einkommen_m_hh: [4560.333, 4560.333, 4560.333, 4560.333]
