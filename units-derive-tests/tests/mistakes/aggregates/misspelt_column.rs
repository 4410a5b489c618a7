use units_derive_tests::*;

#[aggregate(sum, of = salary_m)]
fn salaries_m_hh() -> f64;

fn main() {}
