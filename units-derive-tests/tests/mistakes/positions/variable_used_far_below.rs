use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    let extra = bonus_y;
    let first = wage_m + extra;
    let second = wage_m * 0.1 + wage_m * 0.2 + wage_m * 0.3 + wage_m * 0.4 + wage_m * 0.5;
    first + (second + extra)
}

fn main() {}
