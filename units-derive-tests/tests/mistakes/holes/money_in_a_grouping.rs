use units_derive_tests::*;

#[group_creation_function]
fn hh_id(wealth: &[f64]) -> Vec<i64> {
    wealth.iter().map(|&wealth| wealth as i64).collect()
}

fn main() {}
