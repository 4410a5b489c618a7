use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, exempt: bool) -> f64 {
    if exempt {
        return wage_m;
    }
}

fn main() {}
