use units_derive_tests::*;

#[policy_function(unit = YEARS)]
fn is_old() -> bool {
    true
}

fn main() {}
