use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(interest_y: f64, insured_time: i64) -> f64 {
    1.0 - interest_y * insured_time
}

fn main() {}
