use units_derive_tests::*;

#[allow(unused_macros)]
macro_rules! sum {
    ($a:expr, $b:expr) => {
        $a
    };
}

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, bonus_y: f64) -> f64 {
    sum!(wage_m, bonus_y)
}

fn main() {}
