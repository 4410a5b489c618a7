use units_derive_tests::*;

#[aggregate(sum, of = birth_year)]
fn years_hh() -> i64;

fn main() {}
