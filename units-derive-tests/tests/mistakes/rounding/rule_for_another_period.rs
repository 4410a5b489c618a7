use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(rounding_y: Rounding, wage_m: f64) -> f64 {
    rounding_y.apply(wage_m)
}

fn main() {}
