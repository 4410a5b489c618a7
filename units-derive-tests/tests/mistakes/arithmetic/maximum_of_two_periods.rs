use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, allowance_y: f64) -> f64 {
    max(wage_m, 0, allowance_y)
}

fn main() {}
