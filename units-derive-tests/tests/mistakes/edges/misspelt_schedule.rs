use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(tarif: Schedule, bonus_y: f64) -> f64 {
    tarif.at(bonus_y)
}

fn main() {}
