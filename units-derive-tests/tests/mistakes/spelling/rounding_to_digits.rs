use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    wage_m.round(2)
}

fn main() {}
