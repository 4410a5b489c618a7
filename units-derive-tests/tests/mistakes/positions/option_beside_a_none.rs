use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64, children: i64) -> f64 {
    let claim = match children {
        0 => None,
        1 => Some(wage_m),
        _ => Some(bonus_y),
    };
    claim.unwrap_or(0.0)
}

fn main() {}
