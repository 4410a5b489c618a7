use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW, implements = rent_m_hh, reform = "flat")]
fn flat_m_sn() -> f64 {
    0.0
}

fn main() {}
