use units_derive_tests::*;

#[policy_function(unit = CURRENCY_FLOW)]
fn amount_m(benefit: Dict) -> f64 {
    benefit["amount_m"]
}

fn main() {}
