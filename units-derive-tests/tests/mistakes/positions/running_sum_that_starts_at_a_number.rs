use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    let mut sum = 100.0;
    sum += wage_m;
    sum
}

fn main() {}
