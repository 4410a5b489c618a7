use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(basic_amount_m: f64, rent_m_hh: f64) -> f64 {
    let mut sum = basic_amount_m;
    sum += rent_m_hh;
    sum
}

fn main() {}
