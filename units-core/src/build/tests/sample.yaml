# Made-up law with a parameter of each type. Größen in € und DM.
pauschale_y:
  name: {de: Pauschale für Aufwände, en: Lump sum}
  description: |
    § 1, für jede Person.
  unit: DM_FLOW
  type: scalar
  add_jahresanfang: true
  max: 10_000
  2002-01-01: {unit: EUR_FLOW, value: 1044}
  1990-01-01:
    value: 2000
    reference: Gesetz § 1
  2010-07-01: {value: 1200}
  2030-01-01: {note: Abolished.}
satz: {unit: DIMENSIONLESS, type: scalar, min: 0, max: 1, 1990-01-01: {value: 0.25}}
höchstalter: {unit: YEARS, type: scalar, 1990-01-01: {value: 18}}
gilt: {unit: DIMENSIONLESS, type: scalar, 1990-01-01: {value: true}}
stichmonat: {unit: CALENDAR_MONTH, type: scalar, 1990-01-01: {value: 1952-03}}
kind:
  unit:
    betrag_m: DM_FLOW
    bonus_y: DM_FLOW
    faktor: DIMENSIONLESS
    alter: YEARS
  type: dict
  1990-01-01:
    betrag_m: 200
    faktor: 1.0
    alter: {von: 0, bis: 18}
  1995-01-01: {updates_previous: true, bonus_y: 50, alter: {bis: 16}}
  2000-01-01: {betrag_m: 250, faktor: 1.0}
stufen:
  unit: DM_FLOW
  reference_period: Month
  type: dict
  1990-01-01: {2: 70, 1: 50, 4: 140}
tarif_y:
  input_unit: DM_FLOW
  output_unit: DM_FLOW
  reference_period: Year
  type: piecewise_cubic
  1990-01-01:
    intervals:
      - {interval: '(-inf, 100]', intercept: 0}
      - {interval: '(100, 200)', intercept: 5, slope: 0.5, quadratic: 0.01, cubic: 0.001}
      - {interval: '[200, 1000)', slope: 0.25}
  1995-01-01:
    updates_previous: true
    intervals:
      - {interval: '[200,1_000)', slope: 0.5}
staffel:
  input_unit: DM
  output_unit: DM
  type: marginal_rate_scale
  1990-01-01:
    brackets:
      - {threshold: 1000, rate: 0.1}
      - {threshold: 5000, rate: 0.25}
nach_anzahl_m_hh:
  input_unit: COUNT_PER_HH
  output_unit: DM_FLOW
  reference_period: Month
  type: consecutive_int_lookup_table
  1990-01-01: {-1: 0, 0: 10, 1: 200, 2: 450}
  1995-01-01: {updates_previous: true, 3: 700}
dauer:
  input_unit: YEARS
  output_unit: MONTHS
  type: sparse_to_consecutive_int_lookup_table
  1990-01-01: {min_int_in_table: 10, max_int_in_table: 99, 20: 6, 50: 12}
regelalter:
  input_unit: CALENDAR_YEAR
  output_unit: YEARS
  type: year_based_phase_inout_of_age_thresholds
  1990-01-01:
    first_year_to_consider: 1900
    last_year_to_consider: 2000
    1940: {years: 65, months: 0}
    1941: {years: 65, months: 6}
frühalter:
  input_unit: CALENDAR_MONTH
  output_unit: MONTHS
  type: month_based_phase_inout_of_age_thresholds
  1990-01-01:
    first_year_to_consider: 1930
    last_year_to_consider: 1960
    1940:
      12: {years: 60}
    1941:
      03: {years: 60, months: 1}
rundung_y:
  unit: DM_FLOW
  type: rounding
  1990-01-01: {step: 54, direction: down, add_after: 27}
  2002-01-01: {unit: EUR_FLOW, step: 0.01, direction: down}
roh:
  input_unit: YEARS
  output_unit: DM
  type: require_converter
  1990-01-01: {frei: [1, {a: b}]}
