use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(rent_m_hh: f64, tax_m_sn: f64) -> bool {
    rent_m_hh > tax_m_sn
}

fn main() {}
