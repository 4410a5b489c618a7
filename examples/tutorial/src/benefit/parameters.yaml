age_limit:
  unit: YEARS
  type: scalar
  2000-01-01: {value: 18}

per_child_m:
  unit: FLORIN_FLOW
  type: scalar
  2000-01-01: {value: 4000}
  2010-01-01: {unit: CROWN_FLOW, value: 300}

taper:
  unit: DIMENSIONLESS
  type: scalar
  max: 1
  2000-01-01: {value: 0.1}
