//! Bounds that meet or cross, numbers that are not finite, and quantities outside a body.

use units_derive_tests::*;

use crate::{answer, value};

#[policy_function(unit = YEARS)]
fn counted_age(age: i64, retirement_age: i64) -> i64 {
    age.clamp(with_unit(18, YEARS), retirement_age)
}

#[test]
fn bounds_may_meet() {
    let age: i64 = value!(counted_age(40, 18));
    assert_eq!(age, 18);
}

#[test]
#[should_panic(expected = "the lower bound of `clamp` is above the upper one")]
fn whole_bounds_that_cross_are_a_fault() {
    let _: i64 = value!(counted_age(40, 17));
}

#[policy_function(unit = DIMENSIONLESS)]
fn is_limited(wealth_limit: f64) -> bool {
    wealth_limit.is_finite()
}

#[test]
fn an_amount_tells_whether_it_is_finite() {
    assert!(answer!(is_limited(5.0)) && !answer!(is_limited(f64::INFINITY)));
}

#[policy_function(unit = CURRENCY)]
fn spare(wealth: f64, wealth_limit: f64) -> f64 {
    wealth - wealth_limit
}

#[test]
fn results_compare_and_print_as_their_numbers() {
    let of = |wealth: f64| spare(unsafe_unit(wealth), unsafe_unit(1.0));
    assert!(of(3.0) == of(3.0) && of(3.0) != of(4.0) && of(3.0) < of(4.0));
    assert_eq!(format!("{:?}", of(3.5)), "2.5");
}

#[policy_function(unit = CURRENCY_FLOW)]
fn claimed_m(wage_m: f64, exempt: bool) -> f64 {
    let claim = if exempt { Some(0.0) } else { Some(wage_m) };
    claim.unwrap_or(wage_m * 9)
}

#[test]
fn an_option_keeps_its_amount_through_a_branch() {
    assert_eq!([true, false].map(|exempt| value!(claimed_m(5.0; exempt))), [0.0, 5.0]);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn for_twins_m(wage_m: f64, children: i64, exempt: bool) -> f64 {
    match exempt.then_some(children) {
        Some(2) => wage_m,
        _ => 0.0,
    }
}

#[test]
fn a_pattern_sees_the_number_in_an_option() {
    assert_eq!([2, 3].map(|children| value!(for_twins_m(5.0, children; true))), [5.0, 0.0]);
}

macro_rules! halved {
    ($name:ident($argument:ident) = $body:expr) => {
        #[policy_function(unit = CURRENCY_FLOW)]
        fn $name($argument: f64) -> f64 {
            let whole = $body;
            whole / 2.0
        }
    };
}

halved!(half_of_triple_m(wage_m) = wage_m + wage_m * 2.0);

#[test]
fn a_macro_may_write_a_part_of_a_formula() {
    let half: f64 = value!(half_of_triple_m(10.0));
    assert_eq!(half, 15.0);
}
