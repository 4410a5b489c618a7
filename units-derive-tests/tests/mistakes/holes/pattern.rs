use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(wealth: f64) -> bool {
    match wealth {
        100.0 => true,
        _ => false,
    }
}

fn main() {}
