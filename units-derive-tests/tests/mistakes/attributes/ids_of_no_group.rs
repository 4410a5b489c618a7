use units_derive_tests::*;

#[group_creation_function]
fn family_id(p_id: &[i64]) -> Vec<i64> {
    p_id.to_vec()
}

fn main() {}
