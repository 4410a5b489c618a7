use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(rate: f64, bonus_y: f64) -> f64 {
    rate.at(bonus_y)
}

fn main() {}
