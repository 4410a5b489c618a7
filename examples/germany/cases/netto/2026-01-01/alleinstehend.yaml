info:
  note: |
    A childless employee with 4,000 a month. Contributions: 372 + 52 + 350 + 96 = 870. Wage tax: 524.50.
    The assessment deducts 1,230, 36, and 4,464 + 0.96 × 4,200 + 1,152 = 9,648 for insurance. That
    leaves 37,086: z = 1.9287; (173.10 z + 2,397) z + 1,034.87 = 6,301.88, or 525.083 a month.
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
  nettolohn_m: [2605.5]
  einkommensteuer__gesamteinkommen_y_sn: [37086]
  einkommensteuer__betrag_y_sn: [6301]
  verfügbares_einkommen_m: [2604.917]
