use units_derive_tests::*;

#[aggregate(mean, of = age)]
fn mean_age_hh() -> i64;

fn main() {}
