use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(basic_amount_m: f64, wage_m: f64, rent_m_hh: f64) -> bool {
    let mut sum = basic_amount_m;
    sum += wage_m;
    sum > rent_m_hh
}

fn main() {}
