use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(basic_amount_m: f64, wage_m: f64, bonus_y: f64) -> f64 {
    let reduced = |x| x - basic_amount_m;
    reduced(wage_m) + reduced(bonus_y)
}

fn main() {}
