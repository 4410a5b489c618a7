use units_derive_tests::*;

#[unit_function]
fn taper(x: f64, threshold: f64) -> f64 {
    if x > threshold { x - threshold } else { 0.0 }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, allowance_y: f64) -> f64 {
    taper(wage_m, allowance_y)
}

fn main() {}
