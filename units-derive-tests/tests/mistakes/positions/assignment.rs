use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, exempt: bool, bonus_y: f64) -> f64 {
    let mut base = wage_m;
    if exempt {
        base = bonus_y;
    }
    base
}

fn main() {}
