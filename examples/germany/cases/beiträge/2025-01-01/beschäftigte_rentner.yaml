# An early pensioner, one past the standard retirement age, and a person of that age who has put
# the pension off. The employer pays its share for all three.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2]
    hh_id: [0, 1, 2]
    alter: [64, 68, 68]
    einnahmen__bruttolohn_m: [3000, 3000, 3000]
    sozialversicherung__rente__altersrente__betrag_m: [1500, 1500, 0]
outputs:
  sozialversicherung__rente__beitrag__betrag_versicherter_m: [279, 0, 279]
  sozialversicherung__rente__beitrag__betrag_arbeitgeber_m: [279, 279, 279]
  sozialversicherung__arbeitslosen__beitrag__betrag_versicherter_m: [39, 0, 0]
  sozialversicherung__arbeitslosen__beitrag__betrag_arbeitgeber_m: [39, 39, 39]
