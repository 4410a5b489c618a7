use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(age: i64, insured_time: i64) -> bool {
    age > with_unit(insured_time, YEARS)
}

fn main() {}
