use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m() -> i64 {
    0
}

fn main() {}
