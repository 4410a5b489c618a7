use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW, reform = "flat")]
fn amount_m() -> f64 {
    0.0
}

fn main() {}
