use units_derive_tests::*;

#[pivot(of = wage_m, via = exempt)]
fn carried_m_sn() -> f64;

fn main() {}
