use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, #[bind(bonus_y)] limit_m: f64) -> f64 {
    wage_m - limit_m
}

fn main() {}
