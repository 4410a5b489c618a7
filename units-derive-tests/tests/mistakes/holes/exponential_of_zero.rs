use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount() -> f64 {
    0.0.exp() * 100
}

fn main() {}
