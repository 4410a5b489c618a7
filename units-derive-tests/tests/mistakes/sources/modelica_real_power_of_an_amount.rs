use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount(wealth: f64, rate: f64) -> f64 {
    wealth.powf(rate)
}

fn main() {}
