use units_derive_tests::*;

#[policy_function(unit = DIMENSIONLESS)]
fn number(age: i64) -> i64 {
    let mut count = 0;
    for _ in 0..age {
        count += 1;
    }
    count
}

fn main() {}
