use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW, from = "2005-01-01", to = "2004-12-31")]
fn amount_m() -> f64 {
    0.0
}

fn main() {}
