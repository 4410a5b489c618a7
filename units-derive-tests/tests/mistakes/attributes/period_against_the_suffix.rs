use units_derive_tests::*;

#[policy_function(unit = CURRENCY_PER_YEAR)]
fn amount_m() -> f64 {
    0.0
}

fn main() {}
