use units_derive_tests::*;

#[derive(Category)]
enum Job {
    Paid(f64),
}

fn main() {}
