use units_derive_tests::*;

fn bare(x: impl std::fmt::Debug) -> f64 {
    format!("{x:?}").parse().unwrap()
}

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    bare(wealth)
}

fn main() {}
