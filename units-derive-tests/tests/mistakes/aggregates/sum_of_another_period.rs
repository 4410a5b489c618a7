use units_derive_tests::*;

#[aggregate(sum, of = bonus_y)]
fn bonuses_m_hh() -> f64;

fn main() {}
