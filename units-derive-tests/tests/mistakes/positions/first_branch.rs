use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(exempt: bool, bonus_y: f64, wage_m: f64) -> f64 {
    if exempt { bonus_y } else { wage_m }
}

fn main() {}
