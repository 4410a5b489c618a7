use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_y(child: Dict) -> f64 {
    child.at(1)
}

fn main() {}
