# The invented law that the tests of composition read.
minimum_wage_m:
  unit: EUR_FLOW
  type: scalar
  2015-01-01: {value: 1400}
  2019-01-01: {value: 1500, reference: Minimum Wage Act § 1}
contribution_rate:
  unit: DIMENSIONLESS
  type: scalar
  max: 1
  2000-01-01: {value: 0.2}
  2019-01-01: {value: 0.25}
activity_share:
  unit: DIMENSIONLESS
  type: scalar
  2000-01-01: {value: 0.5}
savings_ceiling_y:
  unit: EUR_FLOW
  type: scalar
  2000-01-01: {value: 20000}
adult_age:
  unit: YEARS
  type: scalar
  2000-01-01: {value: 18}
tariff_y:
  input_unit: EUR_FLOW
  output_unit: EUR_FLOW
  reference_period: Year
  type: marginal_rate_scale
  2000-01-01:
    brackets:
      - {threshold: 10000, rate: 0.1}
      - {threshold: 30000, rate: 0.3}
  2019-01-01:
    brackets:
      - {threshold: 10000, rate: 0.2}
      - {threshold: 30000, rate: 0.4}
flat_tariff_y:
  input_unit: EUR_FLOW
  output_unit: EUR_FLOW
  reference_period: Year
  type: marginal_rate_scale
  2000-01-01:
    brackets:
      - {threshold: 0, rate: 0.25}
whole_euros_y:
  unit: EUR_FLOW
  type: rounding
  2000-01-01: {step: 1, direction: down}
by_children_m:
  input_unit: DIMENSIONLESS
  output_unit: EUR_FLOW
  reference_period: Month
  type: consecutive_int_lookup_table
  2000-01-01: {0: 0, 1: 200, 2: 450}
