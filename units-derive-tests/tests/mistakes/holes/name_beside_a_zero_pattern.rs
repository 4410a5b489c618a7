use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64) -> f64 {
    match wage_m {
        0.0 => 0.0,
        wage => wage_m * wage,
    }
}

fn main() {}
