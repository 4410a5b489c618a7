use units_derive_tests::*;

#[aggregate(sum, of = rent_m_hh)]
fn rents_m_sn() -> f64;

fn main() {}
