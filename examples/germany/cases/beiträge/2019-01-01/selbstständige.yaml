# The least income falls to 30 / 90 x 3,115 = 1,038.33, at 14 + 0.9 % and 3.05 %.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0]
    hh_id: [0]
    alter: [40]
    einnahmen__bruttolohn_m: [0]
    einkommensteuer__einkünfte__ist_hauptberuflich_selbstständig: [true]
    einkommensteuer__einkünfte__aus_selbstständiger_arbeit__betrag_m: [500]
    sozialversicherung__pflege__beitrag__hat_kinder: [true]
outputs:
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [154.71]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [31.67]
