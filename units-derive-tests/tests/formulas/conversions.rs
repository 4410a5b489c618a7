use units_derive_tests::*;

use crate::{answer, value};

#[policy_function(unit = CURRENCY_FLOW)]
fn periods_q(wage_m: f64, bonus_y: f64) -> f64 {
    wage_m.per_quarter() + bonus_y.per_day().per_week().per_quarter() + 0.0.per_quarter()
}

#[policy_function(unit = CURRENCY_FLOW)]
fn least_pay_m(minimum_wage: f64, hours_w: f64) -> f64 {
    (minimum_wage * hours_w).per_month()
}

#[test]
fn a_year_is_twelve_months_and_365_and_a_quarter_days() {
    assert_eq!(value!(periods_q(100.0, 1461.0)), 665.25);
    assert_eq!(value!(least_pay_m(12.0, 28.0)), 1461.0);
}

#[policy_function(unit = MONTHS)]
fn age_in_months(age: i64) -> i64 {
    in_unit(age, MONTHS)
}

#[policy_function(unit = YEARS)]
fn insured_years(insured_time: i64) -> f64 {
    in_unit(insured_time, YEARS)
}

#[policy_function(unit = SQUARE_METERS)]
fn all_area(room: f64, land: f64) -> f64 {
    room + in_unit(land, SQUARE_METERS)
}

#[policy_function(unit = CURRENCY)]
fn earned(wage_m: f64, age: i64) -> f64 {
    in_unit(wage_m * age, CURRENCY)
}

#[test]
fn in_unit_converts_what_differs_by_a_factor() {
    assert_eq!(value!(age_in_months(3)), 36);
    assert_eq!(value!(insured_years(18)), 1.5);
    assert_eq!(value!(all_area(50.0, 0.5)), 5050.0);
    assert_eq!(value!(earned(100.0, 2)), 2400.0);
}

#[policy_function(unit = DIMENSIONLESS)]
fn works_part_time(age: i64, hours_w: f64) -> bool {
    age >= with_unit(18, YEARS)
        && hours_w < with_unit(30, HOURS_PER_WEEK)
        && without_unit(age, MONTHS) % 12 == 0
}

#[test]
fn the_author_may_vouch_for_what_is_no_money() {
    assert!(answer!(works_part_time(18, 20.0)));
    assert!(!answer!(works_part_time(17, 20.0)) && !answer!(works_part_time(18, 30.0)));
}

#[policy_function(unit = CALENDAR_YEAR)]
fn retirement_year(birth_year: i64, retirement_age: i64, policy_year: i64) -> i64 {
    (retirement_age + birth_year).max(policy_year - (policy_year - birth_year) + 0)
}

#[policy_function(unit = MONTHS)]
fn months_lived(birth_year: i64, birth_month: i64, policy_year: i64, policy_month: i64) -> i64 {
    calendar_month(policy_year, policy_month) - calendar_month(birth_year, birth_month)
}

#[test]
fn calendar_points_differ_by_durations() {
    assert_eq!(value!(retirement_year(1960, 65, 2020)), 2025);
    assert_eq!(value!(months_lived(2019, 11, 2021, 2)), 15);
}

#[test]
#[should_panic = "a month from 1 to 12, not 13"]
fn there_is_no_thirteenth_month() {
    value!(months_lived(2019, 13, 2021, 2));
}
