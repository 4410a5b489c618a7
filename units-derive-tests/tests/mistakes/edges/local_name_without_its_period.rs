use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(#[bind(wage_m)] pay: f64) -> f64 {
    pay
}

fn main() {}
