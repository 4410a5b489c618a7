use units_derive_tests::*;

use units_core::prelude::unsafe_unit as quietly;

#[policy_function(unit = DIMENSIONLESS)]
fn share(wealth: f64) -> f64 {
    quietly(wealth)
}

fn main() {}
