use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64, room: f64) -> f64 {
    wealth.atan2(room)
}

fn main() {}
