use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(birth_year: i64, retirement_age: i64) -> bool {
    birth_year >= retirement_age
}

fn main() {}
