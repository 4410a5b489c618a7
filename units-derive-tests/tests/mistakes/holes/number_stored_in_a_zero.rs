use units_derive_tests::*;

#[policy_function(unit = CURRENCY)]
fn amount() -> f64 {
    let mut zeros = [0.0; 1];
    for zero in &mut zeros {
        *zero = 100.0;
    }
    zeros[0]
}

fn main() {}
