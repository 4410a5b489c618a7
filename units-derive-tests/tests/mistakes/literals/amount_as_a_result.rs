use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(exempt: bool, wage_m: f64) -> f64 {
    if exempt { 250.0 } else { wage_m }
}

fn main() {}
