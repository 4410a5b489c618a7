use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(bonus_y: f64, wage_m: f64, basic_amount_m: f64, rate: f64) -> f64 {
    (bonus_y + wage_m + basic_amount_m).max(wage_m) * rate
}

fn main() {}
