use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    let mut sums = (0.0, 0.0);
    sums.0 += wage_m;
    sums.0 += bonus_y;
    sums.0
}

fn main() {}
