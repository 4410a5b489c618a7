use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, basic_amount_m: f64) -> f64 {
    wage_m -= basic_amount_m;
    wage_m
}

fn main() {}
