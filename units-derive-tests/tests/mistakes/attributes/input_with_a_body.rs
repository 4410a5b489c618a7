use units_derive_tests::*;

#[policy_input(unit = CURRENCY)]
fn savings() -> f64 {
    0.0
}

fn main() {}
