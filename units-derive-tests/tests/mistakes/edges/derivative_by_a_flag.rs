use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(#[der(wage_m, wrt = exempt)] slope: f64) -> f64 {
    slope
}

fn main() {}
