use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(bonus_y: f64) -> f64 {
    unsafe_unit(bonus_y).per_month()
}

fn main() {}
