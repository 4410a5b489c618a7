allowance_y:
  unit: EUR_FLOW
  type: scalar
  2020-01-01: {value: 9600}
  2025-01-01: {value: 12000}
tax_rate:
  unit: DIMENSIONLESS
  type: scalar
  max: 1
  2020-01-01: {value: 0.25}
minimum_m:
  unit: EUR_FLOW
  type: scalar
  2020-01-01: {value: 600}
