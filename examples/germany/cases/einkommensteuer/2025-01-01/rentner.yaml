info:
  note: |
    § 22 Nr. 1, § 24a EStG. A pension of 18,000 that began in 2020 is taxable at 80 %: 14,400 − 102.
    Who was born in 1955 is relieved of 16 % of the rent of 3,600, which is below the cap of 760.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1]
    hh_id: [1]
    alter: [70]
    einnahmen__bruttolohn_m: [0]
    sozialversicherung__rente__altersrente__betrag_m: [1500]
    sozialversicherung__rente__jahr_renteneintritt: [2020]
    einkommensteuer__einkünfte__aus_vermietung_und_verpachtung__betrag_m: [300]
outputs:
  einkommensteuer__einkünfte__sonstige__betrag_y: [14298]
  einkommensteuer__abzüge__altersfreibetrag_y: [576]
  einkommensteuer__einkünfte__gesamtbetrag_der_einkünfte_y: [17322]
