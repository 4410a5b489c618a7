use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(age: i64) -> bool {
    matches!(age, 0..18)
}

fn main() {}
