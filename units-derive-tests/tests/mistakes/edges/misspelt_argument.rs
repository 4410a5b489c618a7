use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(basic_amont_m: f64) -> f64 {
    basic_amont_m
}

fn main() {}
