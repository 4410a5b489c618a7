use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    if !wage_m { 0.0 } else { wage_m }
}

fn main() {}
