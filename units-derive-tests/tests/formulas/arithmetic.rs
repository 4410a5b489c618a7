use units_derive_tests::*;

use crate::{answer, value};

#[policy_function(unit = DIMENSIONLESS)]
fn half(children: i64) -> f64 {
    children / 2
}

#[policy_function(unit = DIMENSIONLESS)]
fn pairs_and_rest(children: i64) -> i64 {
    children.div_euclid(2) * 100 + children.rem_euclid(2) * 10 + children % 2
}

#[test]
fn division_is_true_and_div_euclid_is_whole() {
    assert_eq!(value!(half(3)), 1.5);
    assert_eq!(value!(pairs_and_rest(7)), 311);
    assert_eq!(value!(pairs_and_rest(-3)), -191);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn flagged_m(wage_m: f64, basic_amount_m: f64, exempt: bool) -> f64 {
    (wage_m >= basic_amount_m) * basic_amount_m - wage_m * exempt
}

#[test]
fn a_flag_is_a_factor_of_zero_or_one() {
    assert_eq!(value!(flagged_m(600.0, 500.0; false)), 500.0);
    assert_eq!(value!(flagged_m(400.0, 500.0; true)), -400.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn capped_m(wage_m: f64, basic_amount_m: f64, children: i64) -> f64 {
    max(0, min(wage_m - basic_amount_m, 2 * basic_amount_m, basic_amount_m * max(children, 1)))
}

#[unit_function]
fn excess(x: f64, threshold: f64) -> f64 {
    max(x - threshold, 0)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn excess_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    excess(wage_m, basic_amount_m)
}

#[test]
fn min_and_max_are_functions_too() {
    assert_eq!(value!(capped_m(50.0, 100.0, 0)), 0.0);
    assert_eq!(value!(capped_m(130.0, 100.0, 0)), 30.0);
    assert_eq!(value!(capped_m(900.0, 100.0, 0)), 100.0);
    assert_eq!(value!(capped_m(900.0, 100.0, 3)), 200.0);
    assert_eq!((value!(excess_m(130.0, 100.0)), value!(excess_m(70.0, 100.0))), (30.0, 0.0));
}

#[policy_function(unit = CURRENCY_FLOW)]
fn whole_steps_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    wage_m.div_euclid(basic_amount_m) * basic_amount_m + wage_m % basic_amount_m / 10
}

#[policy_function(unit = CURRENCY_FLOW)]
fn distance_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    let by_powers = (wage_m.powi(2) + basic_amount_m.powi(3) * basic_amount_m.powi(-1)).sqrt();
    by_powers + wage_m.hypot(basic_amount_m) * wage_m.powi(0)
}

#[test]
fn powers_and_whole_quotients_scale_the_unit() {
    assert_eq!(value!(whole_steps_m(1250.0, 500.0)), 1025.0);
    assert_eq!(value!(distance_m(3.0, 4.0)), 10.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn spelt_otherwise_m(wage_m: f64, basic_amount_m: f64, rate: f64) -> f64 {
    let larger: f64 = f64::max(wage_m, basic_amount_m);
    let signed = basic_amount_m.copysign(-wage_m) * (-wage_m).signum();
    larger.mul_add(rate.recip(), signed) + (basic_amount_m - wage_m).abs()
}

#[test]
fn other_spellings_of_an_operation_keep_its_rule() {
    assert_eq!(value!(spelt_otherwise_m(600.0, 500.0, 0.5)), 1800.0);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn clamped_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    wage_m.clamp(0.0, basic_amount_m)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn share_at_least_zero_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    (wage_m / basic_amount_m * wage_m).max(0.0).min(wage_m)
}

#[test]
fn no_operation_swallows_what_is_not_a_number() {
    assert_eq!([-5.0, 20.0, 900.0].map(|wage| value!(clamped_m(wage, 500.0))), [0.0, 20.0, 500.0]);
    assert!(f64::is_nan(value!(clamped_m(1.0, -500.0))));
    assert!(f64::is_nan(value!(share_at_least_zero_m(0.0, 0.0))));
}

#[policy_function(unit = DIMENSIONLESS)]
fn rounded(rate: f64) -> i64 {
    let parts = [rate.floor(), rate.ceil(), rate.round(), rate.round_ties_even(), rate.trunc()];
    parts.iter().fold(0, |digits, part| digits * 10 + part.to_int()) * 10
        + (rate.fract() * 10) as i64
}

#[policy_function(unit = DIMENSIONLESS)]
fn whole_parts(children: i64) -> i64 {
    children.floor()
        + children.fract()
        + children.abs() * children.signum()
        + children.pow(2)
        + 2.pow(children.abs())
}

#[test]
fn what_is_no_money_can_be_rounded() {
    assert_eq!(value!(rounded(2.5)), 233_225);
    assert_eq!(value!(whole_parts(-3)), 11);
}

#[policy_function(unit = DIMENSIONLESS)]
fn squared(children: i64) -> i64 {
    children * children
}

#[test]
#[should_panic = "overflowed"]
fn whole_numbers_never_wrap() {
    value!(squared(i64::MAX / 2));
}

#[test]
#[should_panic = "cannot be made a whole number"]
fn infinity_is_no_whole_number() {
    value!(rounded(f64::INFINITY));
}

const DISCOUNT: f64 = 0.5;
const STEPS: [f64; 3] = [0.1, 0.2, 0.4];

fn doubled(x: f64, times: u32) -> f64 {
    x * 2_f64.powi(times as i32)
}

fn total(shares: &[f64]) -> f64 {
    shares.iter().sum()
}

#[policy_function(unit = CURRENCY_FLOW)]
fn with_plain_rust_m(wage_m: f64, rate: f64, children: i64) -> f64 {
    const HALF: i32 = 2;
    wage_m * DISCOUNT * doubled(rate, children) * STEPS[children] / HALF * total(&[rate, 0.75])
}

#[policy_function(unit = DIMENSIONLESS)]
fn transcendental(wage_m: f64, basic_amount_m: f64, rate: f64) -> f64 {
    let ratio = wage_m / basic_amount_m;
    ratio.ln().exp().round() + ratio.log(2.0) + ratio.powf(rate) + 0.0.atan2(wage_m) + 0.0.cos()
}

#[test]
fn constants_and_plain_functions_are_dimensionless() {
    assert_eq!(value!(with_plain_rust_m(1000.0, 0.25, 2)), 100.0);
    assert_eq!(value!(transcendental(400.0, 100.0, 0.5)), 9.0);
}

#[policy_function(unit = DIMENSIONLESS)]
fn in_band(wage_m: f64, basic_amount_m: f64, children: i64) -> bool {
    (basic_amount_m..=basic_amount_m * 2).contains(&wage_m)
        && [1, 3].contains(&children)
        && !wage_m.is_nan()
}

#[test]
fn containment_compares_units() {
    let in_band = |wage: f64, children: i64| answer!(in_band(wage, 500.0, children));
    assert_eq!(
        [499.0, 500.0, 1000.0, 1001.0].map(|wage| in_band(wage, 3)),
        [false, true, true, false]
    );
    assert!(!in_band(600.0, 2));
}

#[policy_function(unit = CURRENCY_FLOW)]
fn on_trust_m(wage_m: f64, wealth: f64) -> f64 {
    wage_m + unsafe_unit(wealth)
}

#[policy_function(unit = CURRENCY_FLOW, verify_units = false)]
fn plain_inside_y(mut wage_m: f64, children: i64) -> f64 {
    if children > 2 {
        return 1.0;
    }
    wage_m *= 12.0;
    wage_m.floor() + children as f64
}

#[policy_function(unit = CURRENCY_FLOW)]
fn called_directly_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    clamped_m(wage_m, basic_amount_m) + clamped_m(0.0, basic_amount_m)
}

#[test]
fn opt_outs_and_direct_calls_keep_the_numbers() {
    assert_eq!(value!(on_trust_m(1.0, 2.0)), 3.0);
    assert_eq!(value!(plain_inside_y(1.3, 2)), 17.0);
    assert_eq!(value!(plain_inside_y(1.3, 3)), 1.0);
    assert_eq!(called_directly_m(unsafe_unit(700), unsafe_unit(500.0)), unsafe_unit(500.0));
}
