use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, rent_cap_m: f64) -> f64 {
    wage_m + rent_cap_m
}

fn main() {}
