# Invented parameters for the tests and the manual's examples.
basic_amount_m:
  unit: EUR_FLOW
  type: scalar
  2000-01-01: {value: 500}
allowance_y:
  unit: DM_FLOW
  type: scalar
  2000-01-01: {value: 1955.83}
wealth_limit:
  unit: EUR
  type: scalar
  2000-01-01: {value: 10000}
rate:
  unit: DIMENSIONLESS
  type: scalar
  2000-01-01: {value: 0.25}
interest_y:
  unit: DIMENSIONLESS_FLOW
  type: scalar
  2000-01-01: {value: 0.04}
rent_cap_m:
  unit: EUR_PER_SQUARE_METER_FLOW
  type: scalar
  2000-01-01: {value: 8}
retirement_age:
  unit: YEARS
  type: scalar
  2000-01-01: {value: 65}
minimum_wage:
  unit: EUR_PER_HOURS
  type: scalar
  2000-01-01: {value: 12.5}
child:
  unit: {amount_y: EUR_FLOW, bonus_y: EUR_FLOW, max_age: YEARS, is_paid: DIMENSIONLESS}
  type: dict
  2000-01-01: {amount_y: 2400, max_age: 18, is_paid: true}
  2030-01-01: {updates_previous: true, bonus_y: 100}
amount_by_size:
  unit: EUR_FLOW
  reference_period: Month
  type: dict
  2000-01-01: {1: 100, 2: 180, 3: 240}
needs_by_stage:
  unit: {1: {amount_m: EUR_FLOW, min_age: YEARS}, 2: {amount_m: EUR_FLOW, min_age: YEARS}}
  type: dict
  2000-01-01:
    1: {amount_m: 400, min_age: 14}
    2: {amount_m: 300, min_age: 0}
tariff:
  input_unit: EUR_FLOW
  output_unit: EUR_FLOW
  reference_period: Year
  type: marginal_rate_scale
  2000-01-01:
    brackets:
      - {threshold: 10000, rate: 0.2}
      - {threshold: 50000, rate: 0.5}
share_by_size:
  input_unit: DIMENSIONLESS
  output_unit: DIMENSIONLESS
  type: consecutive_int_lookup_table
  2000-01-01: {1: 1.0, 2: 0.75}
rounding_y:
  unit: EUR_FLOW
  type: rounding
  2000-01-01: {step: 1, direction: down}
unconverted:
  input_unit: YEARS
  output_unit: EUR
  type: require_converter
  2000-01-01: {a: 1}
