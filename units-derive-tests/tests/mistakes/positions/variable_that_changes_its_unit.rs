use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, room: f64) -> f64 {
    let mut base = wage_m;
    base *= room;
    base
}

fn main() {}
