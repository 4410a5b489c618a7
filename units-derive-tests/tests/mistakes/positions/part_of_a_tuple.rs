use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(exempt: bool, wage_m: f64, bonus_y: f64, rate: f64) -> f64 {
    let (base, share) = if exempt { (wage_m, 1.0) } else { (bonus_y, rate) };
    base * share
}

fn main() {}
