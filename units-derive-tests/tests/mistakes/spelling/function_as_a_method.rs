use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, interest_y: f64, insured_time: i64) -> f64 {
    wage_m * interest_y * insured_time.in_unit(YEARS)
}

fn main() {}
