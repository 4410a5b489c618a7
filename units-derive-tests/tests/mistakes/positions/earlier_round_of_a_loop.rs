use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(allowance_y: f64, wage_m: f64) -> f64 {
    let mut sum = 0.0;
    while sum < allowance_y {
        sum += wage_m;
    }
    sum
}

fn main() {}
