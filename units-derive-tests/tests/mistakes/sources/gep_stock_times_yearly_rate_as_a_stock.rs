use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount(wealth: f64, interest_y: f64) -> f64 {
    wealth * interest_y
}

fn main() {}
