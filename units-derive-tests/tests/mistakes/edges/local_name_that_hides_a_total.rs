use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(#[bind(rent_m_hh)] rent_m: f64) -> f64 {
    rent_m
}

fn main() {}
