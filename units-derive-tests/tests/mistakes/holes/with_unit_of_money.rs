use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount() -> f64 {
    with_unit(100.0, CURRENCY)
}

fn main() {}
