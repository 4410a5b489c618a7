# Before the rise was enacted, every cohort was to retire at 65.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1]
    hh_id: [0, 1]
    geburtsjahr: [1940, 1970]
outputs:
  sozialversicherung__rente__altersrente__regelaltersrente__altersgrenze: [65, 65]
