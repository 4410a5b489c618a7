use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(wage_m: f64, child: Dict) -> f64 {
    wage_m + child.amount_y
}

fn main() {}
