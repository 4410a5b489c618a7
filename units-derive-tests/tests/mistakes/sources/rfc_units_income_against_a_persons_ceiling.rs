use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(tax_m_sn: f64, wage_m: f64) -> bool {
    tax_m_sn <= wage_m
}

fn main() {}
