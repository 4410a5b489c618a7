use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    let mut sum = 0.0;
    sum += wage_m;
    sum += bonus_y;
    sum
}

fn main() {}
