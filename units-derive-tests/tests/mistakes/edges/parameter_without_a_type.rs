use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(unconverted: Dict, age: i64) -> f64 {
    unconverted.at(age)
}

fn main() {}
