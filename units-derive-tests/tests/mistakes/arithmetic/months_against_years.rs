use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(insured_time: i64, retirement_age: i64) -> bool {
    insured_time >= retirement_age
}

fn main() {}
