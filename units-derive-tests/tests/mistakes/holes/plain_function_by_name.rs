use units_derive_tests::*;

fn bare(x: f64) -> f64 {
    x
}

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    [wealth].map(bare)[0]
}

fn main() {}
