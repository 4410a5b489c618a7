use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    let max = |a, b| a + b;
    max(wage_m, wage_m)
}

fn main() {}
