info:
  note: |
    From July the childless bear 2.3 % for care, up from 1.875 %. A month's tax is worked out with the new
    rate (Vorsorgepauschale 9,312, tax 6,985), the year's with the mean of both (9,210, tax 7,018).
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
  lohnsteuer__betrag_y: [7018]
  lohnsteuer__betrag_m: [582.08]
