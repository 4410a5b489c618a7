use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(amount_by_size: Dict, members_hh: i64) -> f64 {
    amount_by_size.at_clamped(members_hh)
}

fn main() {}
