use units_derive_tests::*;

#[derive(Category, Clone, Copy, PartialEq)]
enum Job {
    Paid,
}

#[policy_function(unit = DIMENSIONLESS)]
fn is_paid(status: Job) -> bool {
    status == Job::Paid
}

fn main() {}
