landwirte_y:
  name: Freibetrag für Land- und Forstwirte
  unit: EUR_FLOW
  type: dict
  2005-01-01: {freibetrag: 670, einkommensgrenze: 30_700, reference: § 13 Abs. 3 EStG a. F.}
  2015-01-01:
    freibetrag: 900
    einkommensgrenze: 30_700
    reference: § 13 Abs. 3 EStG
    note: Checked against the wordings of 2012 and 2021, but not against the act that dates the rise.
