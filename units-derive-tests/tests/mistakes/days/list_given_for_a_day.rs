use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(#[given(birth = some_tables::districts)] wage_m: f64) -> f64 {
    wage_m
}

fn main() {}
