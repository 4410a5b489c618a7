adult_age:
  unit: YEARS
  type: scalar
  1990-01-01: {value: 18}
allowance_y:
  name: Allowance
  unit: DM_FLOW
  type: scalar
  1990-01-01: {value: 1955.83}
  2002-01-01: {unit: EUR_FLOW, value: 6000, reference: Harbour Act § 2}
rate:
  unit: DIMENSIONLESS
  type: scalar
  max: 1
  1990-01-01: {value: 0.25}
rounding_y:
  unit: EUR_FLOW
  type: rounding
  1990-01-01: {step: 1, direction: down}
grant_rate_m:
  unit: EUR_PER_SQUARE_METER_FLOW
  type: scalar
  2010-01-01: {value: 5}
ceiling_m:
  unit: EUR_FLOW
  type: scalar
  2010-01-01: {value: .inf}
