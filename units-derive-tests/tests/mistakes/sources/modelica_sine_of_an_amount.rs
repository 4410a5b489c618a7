use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    wealth.sin()
}

fn main() {}
