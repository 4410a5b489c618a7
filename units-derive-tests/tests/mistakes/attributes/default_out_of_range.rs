use units_derive_tests::*;

#[policy_input(unit = YEARS, default = -1, min = 0)]
fn tenure() -> i64;

fn main() {}
