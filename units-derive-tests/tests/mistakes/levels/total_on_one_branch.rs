use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(exempt: bool, wage_m: f64, rent_m_hh: f64) -> f64 {
    let base = if exempt { wage_m } else { rent_m_hh };
    base
}

fn main() {}
