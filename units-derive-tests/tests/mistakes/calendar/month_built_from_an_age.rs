use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(age: i64, birth_month: i64, birth_year: i64) -> bool {
    calendar_month(age, birth_month) > calendar_month(birth_year, 1)
}

fn main() {}
