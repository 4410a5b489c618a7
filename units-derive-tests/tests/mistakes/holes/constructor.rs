use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount() -> f64 {
    units_core::units::Quantity::new(100.0)
}

fn main() {}
