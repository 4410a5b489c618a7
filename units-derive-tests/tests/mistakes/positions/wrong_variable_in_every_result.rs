use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(bonus_y: f64, exempt: bool, rate: f64) -> f64 {
    let base = bonus_y;
    if exempt { base } else { base * rate }
}

fn main() {}
