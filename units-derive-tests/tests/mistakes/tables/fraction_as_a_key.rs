use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(share_by_size: Schedule, rate: f64) -> f64 {
    share_by_size.at(rate)
}

fn main() {}
