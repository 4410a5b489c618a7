use units_derive_tests::*;

#[policy_function(unit = CALENDAR_YEAR)]
fn year(exempt: bool, birth_year: i64) -> i64 {
    if exempt { birth_year } else { 0 }
}

fn main() {}
