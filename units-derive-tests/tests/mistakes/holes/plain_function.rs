use units_derive_tests::*;

fn bare(x: f64) -> f64 {
    x
}

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    bare(wealth)
}

fn main() {}
