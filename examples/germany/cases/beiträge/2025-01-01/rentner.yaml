# A pension of 1,500 pays 8.55 % for health and 3.6 % for care; the childless pay 4.2 % unless
# born before 1940.
# A company pension of 3,745 / 20 = 187.25 is free. One of 400 pays 17.1 % on 212.75 for health,
# and care on all of it.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3, 4]
    hh_id: [0, 1, 2, 3, 4]
    alter: [70, 70, 86, 70, 70]
    sozialversicherung__rente__altersrente__betrag_m: [1500, 1500, 1500, 1500, 1500]
    einnahmen__renten__betriebliche_altersvorsorge_m: [0, 0, 0, 187.25, 400]
    einnahmen__bruttolohn_m: [0, 0, 0, 0, 0]
    sozialversicherung__pflege__beitrag__hat_kinder: [true, false, false, true, true]
outputs:
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [128.25, 128.25, 128.25, 128.25, 164.63]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [54, 63, 54, 54, 68.4]
  sozialversicherung__beiträge_arbeitgeber_m: [0, 0, 0, 0, 0]
