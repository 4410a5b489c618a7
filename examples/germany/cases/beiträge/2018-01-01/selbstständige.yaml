# 14 + 1 % for health and 2.55 % for care, on at least 30 / 40 x 3,045 = 2,283.75 and at most
# 4,425. The last person is privately insured.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3]
    hh_id: [0, 1, 2, 3]
    alter: [40, 40, 40, 40]
    einnahmen__bruttolohn_m: [0, 0, 0, 0]
    einkommensteuer__einkünfte__ist_hauptberuflich_selbstständig: [true, true, true, true]
    einkommensteuer__einkünfte__aus_selbstständiger_arbeit__betrag_m: [500, 3000, 6000, 3000]
    sozialversicherung__pflege__beitrag__hat_kinder: [true, true, true, true]
    sozialversicherung__kranken__beitrag__privat_versichert: [false, false, false, true]
outputs:
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [342.56, 450, 663.75, 0]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [58.24, 76.5, 112.84, 0]
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [0, 0, 0, 0]
