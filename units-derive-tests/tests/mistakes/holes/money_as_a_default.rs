use units_derive_tests::*;

#[policy_input(unit = CURRENCY, default = 100.0)]
fn savings() -> f64;

fn main() {}
