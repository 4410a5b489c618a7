//! The worked examples of GEP 10 and of Modelica's unit checking that must build.
//! Those that must not are in `mistakes/sources`.

use units_derive_tests::*;

use crate::value;

#[policy_function(unit = CURRENCY_FLOW)]
fn per_child_m(basic_amount_m: f64, children: i64) -> f64 {
    basic_amount_m * children
}

#[policy_function(unit = CURRENCY)]
fn two_stocks(wealth: f64, wealth_limit: f64) -> f64 {
    wealth + wealth_limit
}

#[policy_function(unit = CURRENCY_FLOW)]
fn guarded_m(wage_m: f64, rate: f64, basic_amount_m: f64, exempt: bool) -> f64 {
    if exempt {
        return 0.0;
    }
    if wage_m > basic_amount_m {
        return wage_m * rate;
    }
    basic_amount_m
}

#[policy_function(unit = DIMENSIONLESS)]
fn access_factor(interest_y: f64, age: i64, retirement_age: i64) -> f64 {
    1 + interest_y * (age - retirement_age)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn literal_factor_m(wage_m: f64, birth_month: i64, rent_cap_m: f64, room: f64) -> f64 {
    wage_m * 0.5 * (birth_month - 1) + rent_cap_m * room
}

#[test]
fn gep_10() {
    assert_eq!(value!(per_child_m(500.0, 2)), 1000.0);
    assert_eq!(value!(two_stocks(1.0, 2.0)), 3.0);
    assert_eq!(value!(guarded_m(800.0, 0.25, 500.0; false)), 200.0);
    assert_eq!(value!(guarded_m(400.0, 0.25, 500.0; false)), 500.0);
    assert_eq!(value!(guarded_m(800.0, 0.25, 500.0; true)), 0.0);
    assert_eq!(value!(access_factor(0.125, 63, 65)), 0.75);
    assert_eq!(value!(literal_factor_m(100.0, 3, 8.0, 10.0)), 180.0);
}

/// Modelica's `v = 0.1 / (3 * d)`, mended with `withUnit`.
#[policy_function(unit = HOURS_FLOW)]
fn initialised_y(age: i64) -> f64 {
    with_unit(90, HOURS) / (3 * age)
}

/// The same, mended with `unsafeUnit`.
#[policy_function(unit = HOURS_FLOW)]
fn dropped_y(age: i64) -> f64 {
    unsafe_unit(90 / (3 * age))
}

/// Two spellings of one unit are equivalent, as `kN` and `W.s/mm` are.
#[policy_function(unit = CURRENCY_PER_MONTH)]
fn equivalent_m(wage_m: f64, wealth: f64, insured_time: i64, room: f64) -> f64 {
    wage_m + wealth / room / insured_time * room
}

#[test]
fn modelica() {
    assert_eq!(value!(initialised_y(12)), 2.5);
    assert_eq!(value!(dropped_y(12)), 2.5);
    assert_eq!(value!(equivalent_m(1.0, 64.0, 4, 2.0)), 17.0);
}
