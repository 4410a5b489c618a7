use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(room: f64, land: f64) -> bool {
    room + land > 0
}

fn main() {}
