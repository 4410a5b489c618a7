use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, birth_year: i64) -> f64 {
    match birth_year {
        0 => 0.0,
        _ => wage_m,
    }
}

fn main() {}
