use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn applies(hours_w: f64) -> bool {
    hours_w > with_unit(15, HOURS_FLOW)
}

fn main() {}
