allowance_y:
  unit: FLORIN_FLOW
  type: scalar
  2000-01-01:
    value: 180000
  2010-01-01:
    unit: CROWN_FLOW
    value: 12000
    reference: Currency Act § 4

tariff_y:
  input_unit: FLORIN_FLOW
  output_unit: FLORIN_FLOW
  reference_period: Year
  type: marginal_rate_scale
  2000-01-01:
    brackets:
      - {threshold: 0, rate: 0.25}
  2010-01-01:
    input_unit: CROWN_FLOW
    output_unit: CROWN_FLOW
    brackets:
      - {threshold: 0, rate: 0.2}
      - {threshold: 30000, rate: 0.4}

rounding_y:
  unit: FLORIN_FLOW
  type: rounding
  2000-01-01: {step: 10, direction: down}
  2010-01-01: {unit: CROWN_FLOW, step: 1, direction: down}
