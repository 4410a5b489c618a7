use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    [0.1, 0.2][wealth as usize]
}

fn main() {}
