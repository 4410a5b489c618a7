info:
  note: |
    § 32a Abs. 5 EStG. The first couple pays twice the tax on 40,000, the half of 80,001 rounded down.
    In the second, one spouse opts out (§ 26 Abs. 2), so each is taxed alone.
  precision_atol: 0.001
inputs:
  provided:
    p_id: [1, 2, 3, 4]
    hh_id: [1, 1, 2, 2]
    familie__p_id_ehepartner: [2, 1, 4, 3]
    einkommensteuer__gemeinsam_veranlagt: [true, true, true, false]
    einkommensteuer__gesamteinkommen_y_sn: [80001, 80001, 100000, 0]
outputs:
  einkommensteuer__betrag_ohne_kinderfreibetrag_y_sn: [14418, 14418, 30864, 0]
