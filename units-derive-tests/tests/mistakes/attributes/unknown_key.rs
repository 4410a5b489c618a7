use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW, form = "2020-01-01")]
fn amount_m() -> f64 {
    0.0
}

#[policy_function(unit = CURRENCY_FLOW)]
fn double_y(amount_y: f64) -> f64 {
    amount_y * 2.0
}

fn main() {}
