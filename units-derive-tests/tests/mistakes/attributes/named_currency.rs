use units_derive_tests::*;

#[policy_function(unit = EUR_FLOW)]
fn amount_m() -> f64 {
    0.0
}

fn main() {}
