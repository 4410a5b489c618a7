use units_derive_tests::*;

#[aggregate(median, of = wage_m)]
fn middle_m_hh() -> f64;

fn main() {}
