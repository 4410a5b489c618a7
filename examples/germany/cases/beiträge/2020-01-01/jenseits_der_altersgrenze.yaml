# From 2017 to 2021 the employer too paid no unemployment contribution past the retirement age.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1]
    hh_id: [0, 1]
    alter: [60, 68]
    einnahmen__bruttolohn_m: [3000, 3000]
outputs:
  sozialversicherung__arbeitslosen__beitrag__betrag_versicherter_m: [36, 0]
  sozialversicherung__arbeitslosen__beitrag__betrag_arbeitgeber_m: [36, 0]
