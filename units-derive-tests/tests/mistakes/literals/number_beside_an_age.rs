use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(age: i64) -> bool {
    age >= 18
}

fn main() {}
