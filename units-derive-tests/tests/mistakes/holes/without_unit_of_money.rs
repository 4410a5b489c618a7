use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    without_unit(wealth, CURRENCY)
}

fn main() {}
