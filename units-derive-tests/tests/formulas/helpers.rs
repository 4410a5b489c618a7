use units_derive_tests::*;

use crate::{answer, value};

#[unit_function]
fn taper(x: f64, threshold: f64, rate: f64) -> f64 {
    (x - threshold).max(0.0) * rate
}

#[policy_function(unit = CURRENCY_FLOW)]
fn tapered_m(wage_m: f64, bonus_y: f64, basic_amount_m: f64, rate: f64) -> f64 {
    taper(wage_m, basic_amount_m, rate) + taper(bonus_y, 0, 0.5).per_month()
}

#[test]
fn one_helper_serves_two_periods() {
    assert_eq!(value!(tapered_m(900.0, 240.0, 500.0, 0.25)), 110.0);
    assert_eq!(value!(taper(900.0, 500.0, 0.25)), 100.0);
}

fn bounded(share: f64) -> f64 {
    share.min(1.0)
}

#[unit_function]
fn yearly(amount: f64) -> f64 {
    amount.per_year()
}

#[unit_function]
fn exceeds(x: f64, limit: f64, strictly: bool) -> bool {
    if strictly { x > limit } else { x >= limit }
}

#[unit_function]
fn yearly_excess(x: f64, threshold: f64, rate: f64, status: Status) -> f64 {
    if status == Status::SelfEmployed || !exceeds(x, threshold, true) {
        return 0.0;
    }
    yearly(taper(x, threshold, bounded(rate)))
}

#[policy_function(unit = CURRENCY_FLOW)]
fn nested_y(wage_m: f64, basic_amount_m: f64, bonus_q: f64, status: Status) -> f64 {
    yearly_excess(wage_m, basic_amount_m, 2.0, status)
        + yearly_excess(bonus_q, 0.0, 0.5, Status::Employed)
}

#[test]
fn a_helper_calls_helpers_and_converts_by_its_callers_unit() {
    assert_eq!(value!(nested_y(510.0, 500.0, 50.0; Status::Employed)), 220.0);
    assert_eq!(value!(nested_y(510.0, 500.0, 50.0; Status::SelfEmployed)), 100.0);
}

#[unit_function]
fn annuity(payment: f64, rate: f64, times: i64) -> f64 {
    let grown = |x| x * (1 + rate);
    let (mut capital, mut before) = (0.0, 0.0);
    for _ in 0..times {
        before = capital;
        capital = grown(capital) + payment;
    }
    let parts = [capital, -before];
    match times {
        0 => 0.0,
        _ => parts.iter().map(|part| part.abs()).sum::<f64>(),
    }
}

#[unit_function]
fn whole_years_since(start: i64, end: i64) -> i64 {
    (end - start).max(with_unit(1, YEARS))
}

#[policy_function(unit = CURRENCY)]
fn with_loops(wealth: f64, children: i64) -> f64 {
    annuity(wealth, 0.5, children)
}

#[policy_function(unit = DIMENSIONLESS)]
fn is_older(birth_year: i64, policy_year: i64, age: i64) -> bool {
    exceeds(whole_years_since(birth_year, policy_year), age, false)
}

#[test]
fn constraints_are_inferred_through_loops_closures_and_arrays() {
    assert_eq!(value!(with_loops(100.0, 3)), 725.0);
    assert!(answer!(is_older(2000, 2020, 20)) && !answer!(is_older(2000, 2020, 21)));
}

#[unit_function]
fn per_head(total: f64, heads: i64) -> f64 {
    total / heads
}

#[policy_function(unit = CURRENCY_FLOW)]
fn left_m(wage_m: f64, rent_m_hh: f64, members_hh: i64) -> f64 {
    wage_m - per_head(rent_m_hh, members_hh)
}

#[test]
fn a_helper_carries_levels() {
    assert_eq!(value!(left_m(1000.0, 600.0, 3)), 800.0);
}
