# Childless; three children; above both ceilings (8,050 and 5,512.50); in Saxony.
# Each side pays 9.3 % for pensions, 1.3 % for unemployment and (14.6 + 2.5) / 2 % for health. For
# care the employee pays 1.8 % + 0.6, 1.8 % - 2 x 0.25, 1.8 % and 1 % + 1.3.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3]
    hh_id: [0, 1, 2, 3]
    alter: [40, 40, 40, 40]
    einnahmen__bruttolohn_m: [3000, 3000, 10000, 3000]
    sozialversicherung__pflege__beitrag__hat_kinder: [false, true, true, true]
    sozialversicherung__pflege__beitrag__anzahl_kinder_bis_24: [0, 3, 1, 0]
    sozialversicherung__pflege__beitrag__beschäftigt_in_sachsen: [false, false, false, true]
outputs:
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [279, 279, 748.65, 279]
  sozialversicherung__arbeitslosen__beitrag__betrag_versicherter_m: [39, 39, 104.65, 39]
  sozialversicherung__kranken__beitrag__betrag_versicherter_m: [256.5, 256.5, 471.32, 256.5]
  sozialversicherung__pflege__beitrag__betrag_versicherter_m: [72, 39, 99.23, 69]
  sozialversicherung__pflege__beitrag__betrag_arbeitgeber_m: [54, 54, 99.23, 39]
  sozialversicherung__beiträge_versicherter_m: [646.5, 613.5, 1423.85, 643.5]
  sozialversicherung__beiträge_arbeitgeber_m: [628.5, 628.5, 1423.85, 613.5]
  sozialversicherung__beiträge_gesamt_m: [1275, 1242, 2847.7, 1257]
