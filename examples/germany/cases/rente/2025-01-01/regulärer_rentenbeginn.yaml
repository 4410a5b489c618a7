# Whoever turns 66 in November 2024 retires in December; a month younger, in January 2025.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1]
    hh_id: [0, 1]
    geburtsjahr: [1958, 1958]
    geburtsmonat: [11, 12]
outputs:
  sozialversicherung__rente__jahr_renteneintritt: [2024, 2025]
