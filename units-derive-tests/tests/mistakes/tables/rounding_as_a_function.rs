use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(wage_y: f64, rounding_y: Rounding) -> f64 {
    rounding_y(wage_y)
}

fn main() {}
