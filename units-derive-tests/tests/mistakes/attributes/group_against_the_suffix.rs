use units_derive_tests::*;

#[policy_function(unit = CURRENCY_PER_MONTH_PER_SN)]
fn amount_m_hh() -> f64 {
    0.0
}

fn main() {}
