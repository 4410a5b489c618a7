use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: float) -> f64 {
    wage_m
}

fn main() {}
