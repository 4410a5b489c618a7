use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn number(children: i64) -> i64 {
    children / 2
}

fn main() {}
