use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(child: Dict) -> f64 {
    child.amount_j
}

fn main() {}
