use units_derive_tests::*;

fn bare(x: f64) -> f64 {
    x
}

#[unit_function]
fn stripped(x: f64) -> f64 {
    bare(x)
}

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    stripped(wealth)
}

fn main() {}
