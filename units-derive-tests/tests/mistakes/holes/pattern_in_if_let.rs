use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(wealth: f64, exempt: bool) -> bool {
    if let (100.0.., true) = (wealth, exempt) { true } else { false }
}

fn main() {}
