use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    100.0 - wage_m
}

fn main() {}
