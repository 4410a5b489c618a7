use units_derive_tests::{__groups, policy_function, wage_m};

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    wage_m − wage_m * 0.2
}

fn main() {}
