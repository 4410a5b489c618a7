use units_derive_tests::*;

#[policy_function(unit = HOURS_FLOW)]
fn speed_y(age: i64) -> f64 {
    0.1 / (3 * age)
}

fn main() {}
