use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, exempt: bool) -> f64 {
    let kept = if exempt { wage_m } else { wage_m > 0.0 };
    kept
}

fn main() {}
