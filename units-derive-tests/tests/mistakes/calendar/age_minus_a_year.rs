use units_derive_tests::*;

#[policy_function(unit = CALENDAR_YEAR)]
fn year(age: i64, birth_year: i64) -> i64 {
    age - birth_year
}

fn main() {}
