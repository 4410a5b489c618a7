use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(basic_amount_m: f64, wage_m: f64, bonus_y: f64) -> bool {
    (basic_amount_m..wage_m).contains(&bonus_y)
}

fn main() {}
