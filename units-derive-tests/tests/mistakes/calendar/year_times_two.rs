use units_derive_tests::*;

#[policy_function(unit = CALENDAR_YEAR)]
fn year(birth_year: i64) -> i64 {
    birth_year * 2
}

fn main() {}
