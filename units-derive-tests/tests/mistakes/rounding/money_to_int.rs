use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn number(wealth: f64) -> i64 {
    wealth.to_int()
}

fn main() {}
