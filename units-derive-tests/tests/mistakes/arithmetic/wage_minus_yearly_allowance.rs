use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn tax_m(wage_m: f64, allowance_y: f64, rate: f64) -> f64 {
    (wage_m - allowance_y).max(0.0) * rate
}

fn main() {}
