use units_derive_tests::*;

#[aggregate(sum, of = wage_m)]
fn wages_m() -> f64;

fn main() {}
