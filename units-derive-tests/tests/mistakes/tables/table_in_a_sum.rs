use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(bonus_y: f64, tariff: Schedule) -> f64 {
    bonus_y + tariff
}

fn main() {}
