use units_derive_tests::*;

use crate::value;

/// § 1: the wage above the allowance is taxed at a flat rate.
#[policy_function(unit = CURRENCY_FLOW)]
fn tax_m(wage_m: f64, allowance_m: f64, rate: f64) -> f64 {
    (wage_m - allowance_m).max(0.0) * rate
}

#[test]
fn the_readme_opens_with_this_formula() {
    let (_, rest) = include_str!("../../../README.md").split_once("```rust\n").unwrap();
    let (shown, _) = rest.split_once("```").unwrap();
    assert!(shown.contains("fn tax_m") && include_str!("readme.rs").contains(shown));
    assert_eq!(value!(tax_m(1000.0, 200.0, 0.25)), 200.0);
}
