use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW, implements = wage_m, reform = "flat")]
fn flat_y() -> f64 {
    0.0
}

fn main() {}
