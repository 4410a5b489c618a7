use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(tariff: Schedule, wage_m: f64) -> f64 {
    tariff.at(wage_m)
}

fn main() {}
