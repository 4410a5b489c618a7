use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    let limit = bonus_y;
    if wage_m > limit { wage_m - limit } else { 0.0 }
}

fn main() {}
