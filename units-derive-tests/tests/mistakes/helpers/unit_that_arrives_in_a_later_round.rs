use units_derive_tests::*;

#[unit_function]
fn lagged(x: f64, y: f64) -> f64 {
    let (mut now, mut before) = (0.0, 0.0);
    for _ in 0..3 {
        now = before + x;
        before = y;
    }
    now
}

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    lagged(wage_m, bonus_y)
}

fn main() {}
