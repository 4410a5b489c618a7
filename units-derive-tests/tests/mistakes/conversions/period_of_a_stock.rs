use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(wealth: f64) -> f64 {
    wealth.per_year()
}

fn main() {}
