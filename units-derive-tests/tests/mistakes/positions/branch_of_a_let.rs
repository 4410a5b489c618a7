use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(exempt: bool, wage_m: f64, bonus_y: f64, rate: f64) -> f64 {
    let base = if exempt { wage_m } else { bonus_y };
    base * rate
}

fn main() {}
