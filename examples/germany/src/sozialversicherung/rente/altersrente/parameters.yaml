abschlag_m:
  name: Abschlag bei vorzeitiger Inanspruchnahme
  description: What the Zugangsfaktor loses for each month.
  unit: DIMENSIONLESS_FLOW
  type: scalar
  1992-01-01: {value: 0.003, reference: § 77 Abs. 2 Satz 1 Nr. 2 Buchst. a SGB VI}

zuschlag_m:
  name: Zuschlag bei späterer Inanspruchnahme
  description: What the Zugangsfaktor gains for each month.
  unit: DIMENSIONLESS_FLOW
  type: scalar
  1992-01-01: {value: 0.005, reference: § 77 Abs. 2 Satz 1 Nr. 2 Buchst. b SGB VI}
