# The regular starts are February 2005, November 2015, April 2024, July 2028 and June 2037. The
# pensions start on time, 12 months late, on time, 42 months early and one month early.
info:
  precision_atol: 0.0001
inputs:
  provided:
    p_id: [0, 1, 2, 3, 4]
    hh_id: [0, 1, 2, 3, 4]
    geburtsjahr: [1940, 1950, 1958, 1961, 1970]
    geburtsmonat: [1, 6, 3, 12, 5]
    sozialversicherung__rente__jahr_renteneintritt: [2005, 2016, 2024, 2025, 2037]
    sozialversicherung__rente__monat_renteneintritt: [2, 11, 4, 1, 5]
outputs:
  sozialversicherung__rente__altersrente__regelaltersrente__altersgrenze: [65, 65.3333, 66, 66.5, 67]
  sozialversicherung__rente__altersrente__aufschub: [0, 12, 0, -42, -1]
  sozialversicherung__rente__altersrente__zugangsfaktor: [1, 1.06, 1, 0.874, 0.997]
