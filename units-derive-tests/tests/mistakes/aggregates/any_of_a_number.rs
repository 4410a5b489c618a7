use units_derive_tests::*;

#[aggregate(any, of = children)]
fn has_children_hh() -> bool;

fn main() {}
