use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(wage_m: f64, allowance_y: f64) -> bool {
    wage_m < allowance_y
}

fn main() {}
