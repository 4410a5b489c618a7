use units_derive_tests::*;

const ALLOWANCE: f64 = 100.0;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    wage_m - ALLOWANCE
}

fn main() {}
