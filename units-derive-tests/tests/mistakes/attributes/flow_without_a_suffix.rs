use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount() -> f64 {
    0.0
}

fn main() {}
