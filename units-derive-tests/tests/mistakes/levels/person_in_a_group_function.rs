use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m_hh(rent_m_hh: f64, wage_m: f64) -> f64 {
    rent_m_hh - wage_m
}

fn main() {}
