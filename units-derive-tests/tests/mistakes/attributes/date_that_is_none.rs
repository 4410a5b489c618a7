use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW, from = "2005-02-30")]
fn amount_m() -> f64 {
    0.0
}

fn main() {}
