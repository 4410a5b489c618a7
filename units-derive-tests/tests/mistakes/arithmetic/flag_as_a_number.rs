use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(exempt: bool) -> f64 {
    exempt
}

fn main() {}
