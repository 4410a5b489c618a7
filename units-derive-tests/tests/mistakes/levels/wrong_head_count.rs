use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(rent_m_hh: f64, members_sn: i64) -> f64 {
    rent_m_hh / members_sn
}

fn main() {}
