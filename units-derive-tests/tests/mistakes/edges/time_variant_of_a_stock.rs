use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wealth_m: f64) -> f64 {
    wealth_m
}

fn main() {}
