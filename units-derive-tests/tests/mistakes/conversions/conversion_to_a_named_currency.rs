use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount(wealth: f64) -> f64 {
    in_unit(wealth, EUR)
}

fn main() {}
