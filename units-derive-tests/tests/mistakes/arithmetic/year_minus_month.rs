use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(bonus_y: f64, wage_m: f64) -> f64 {
    bonus_y - wage_m
}

fn main() {}
