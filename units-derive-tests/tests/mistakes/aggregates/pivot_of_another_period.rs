use units_derive_tests::*;

#[pivot(of = rent_m_hh, via = exempt)]
fn carried_y_sn() -> f64;

fn main() {}
