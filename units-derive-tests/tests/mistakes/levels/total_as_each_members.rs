use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(tax_m_sn: f64) -> f64 {
    tax_m_sn
}

fn main() {}
