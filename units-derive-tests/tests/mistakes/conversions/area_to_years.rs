use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(room: f64) -> bool {
    in_unit(room, YEARS) > 0
}

fn main() {}
