use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(#[der(wage_m, wrt = wealth)] slope: f64) -> f64 {
    slope
}

fn main() {}
