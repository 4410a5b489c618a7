use units_derive_tests::*;

#[policy_input(unit = CURRENCY_FLOW)]
fn pay_m() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn pay_y() -> f64;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_w(pay_w: f64) -> f64 {
    pay_w
}

fn main() {}
