# The first parent has six children under 25, and gets the four steps of 0.25 that there are. The
# second has two, since the child of 25 no longer counts. The rate before that is 1.7 %.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3, 4, 5, 6, 7, 8]
    hh_id: [0, 0, 0, 0, 0, 0, 0, 0, 0]
    alter: [50, 50, 25, 24, 20, 16, 12, 8, 4]
    einnahmen__bruttolohn_m: [3000, 3000, 0, 0, 0, 0, 0, 0, 0]
    sozialversicherung__pflege__beitrag__hat_kinder: [true, true, false, false, false, false, false, false, false]
    familie__p_id_elternteil_1: [-1, -1, 0, 0, 0, 0, 0, 0, 0]
    familie__p_id_elternteil_2: [-1, -1, 1, 1, 1, -1, -1, -1, -1]
outputs:
  sozialversicherung__pflege__beitrag__anzahl_kinder_bis_24: [6, 2, 0, 0, 0, 0, 0, 0, 0]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [21, 43.5, 0, 0, 0, 0, 0, 0, 0]
