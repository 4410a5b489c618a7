use units_derive_tests::*;

fn doubled(x: f64) -> f64 {
    x * 2.0
}

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    doubled(wage_m)
}

fn main() {}
