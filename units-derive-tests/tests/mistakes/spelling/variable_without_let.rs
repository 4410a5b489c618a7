use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, rate: f64) -> f64 {
    taxed = wage_m * rate;
    taxed
}

fn main() {}
