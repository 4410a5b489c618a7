# At the limit (12.82 x 130 / 3, up to 556); a cent above it; insured, below the least base;
# privately insured.
# The employer pays 15 % and 13 %. A cent above the limit it pays the whole contribution on
# 371.59. The insured employee makes up 18.6 % of 175 = 32.55.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3]
    hh_id: [0, 1, 2, 3]
    alter: [40, 40, 40, 40]
    einnahmen__bruttolohn_m: [556, 556.01, 100, 500]
    sozialversicherung__pflege__beitrag__hat_kinder: [true, true, true, true]
    sozialversicherung__rente__beitrag__im_minijob_versichert: [false, false, true, false]
    sozialversicherung__kranken__beitrag__privat_versichert: [false, false, false, true]
outputs:
  sozialversicherung__geringfügig_beschäftigt: [true, false, true, true]
  sozialversicherung__beiträge_versicherter_m: [0, 0, 17.55, 0]
  sozialversicherung__rente__beitrag__betrag_arbeitgeber_m: [83.4, 69.12, 15, 75]
  sozialversicherung__kranken__beitrag__betrag_arbeitgeber_m: [72.28, 63.54, 13, 0]
