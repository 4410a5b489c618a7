//! A dict's leaves, as a run hands them to a formula.

use units_core::prelude::*;
use units_macros::*;

use crate::{day, numbers, persons};

model!();

#[policy_input(unit = YEARS)]
fn age() -> i64;

#[policy_function(unit = CURRENCY_FLOW)]
fn benefit_y(child: Dict, age: i64) -> f64 {
    if child.is_paid && age < child.max_age { child.amount_y } else { 0.0 }
}

#[test]
fn flags_whole_numbers_and_amounts_are_read() {
    let data = persons([1, 2]).with("age", [17, 18]);
    assert_eq!(numbers(&model().at(day("2025-01-01")), "benefit_y", &data), [2400.0, 0.0]);
}
