use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount(wealth: f64, rate: f64, age: i64) -> f64 {
    wealth * (1.0 + rate).powf(age)
}

fn main() {}
