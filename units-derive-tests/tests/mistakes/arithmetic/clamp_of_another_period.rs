use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(bonus_y: f64, basic_amount_m: f64, wage_m: f64) -> f64 {
    bonus_y.clamp(basic_amount_m, wage_m)
}

fn main() {}
