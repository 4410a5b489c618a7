use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    [wage_m, 0.0].into_iter().fold(bonus_y, f64::max)
}

fn main() {}
