use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(bonus_y: f64) -> f64 {
    bonus_y.per_monht()
}

fn main() {}
