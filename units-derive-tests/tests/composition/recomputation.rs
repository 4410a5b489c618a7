//! How often a body runs: only what is needed, and only once for the same arguments.

use std::cell::RefCell;

use units_core::{Run, prelude::*};
use units_macros::*;

use crate::statute::{activity_share, contribution_rate};
use crate::{day, persons};

model!();

thread_local! {
    static CALLS: RefCell<String> = const { RefCell::new(String::new()) };
}

fn called(letter: char) -> f64 {
    CALLS.with_borrow_mut(|calls| calls.push(letter));
    1.0
}

/// The letter of each body that ran for a row, sorted. So few rows stay on this thread.
fn calls(run: Run<'_>) -> String {
    let data = persons([1]).with("hours", [2.0]).with("extra", [3.0]).with("is_liable", [false]);
    CALLS.take();
    run.compute(&data).unwrap();
    let mut letters: Vec<char> = CALLS.take().chars().collect();
    letters.sort_unstable();
    letters.into_iter().collect()
}

#[policy_input(unit = DIMENSIONLESS)]
fn hours() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn extra() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn is_liable() -> bool;

#[policy_function(unit = DIMENSIONLESS)]
fn above(hours: f64) -> f64 {
    hours * called('a')
}

#[policy_function(unit = DIMENSIONLESS)]
fn beside(extra: f64, activity_share: f64) -> f64 {
    extra * activity_share * called('b')
}

#[policy_function(unit = DIMENSIONLESS)]
fn between(above: f64, beside: f64) -> f64 {
    (above + beside) * called('m')
}

#[policy_function(unit = DIMENSIONLESS)]
fn last(between: f64, contribution_rate: f64) -> f64 {
    between * contribution_rate * called('z')
}

#[policy_function(unit = DIMENSIONLESS, implements = last, reform = "late")]
fn last_reformed(between: f64) -> f64 {
    between * called('r')
}

#[policy_function(unit = DIMENSIONLESS)]
fn supposed(
    last: f64,
    #[given(above = extra)]
    #[bind(last)]
    other: f64,
) -> f64 {
    last - other
}

#[policy_function(unit = DIMENSIONLESS)]
fn slope(#[der(last, wrt = above)] slope: f64) -> f64 {
    slope
}

#[policy_function(unit = DIMENSIONLESS, when = is_liable)]
fn conditional(hours: f64) -> f64 {
    hours * called('c')
}

#[policy_function(unit = DIMENSIONLESS)]
fn fixed(activity_share: f64) -> f64 {
    activity_share * called('f')
}

#[test]
fn only_what_the_targets_need_runs_and_only_once() {
    let model = model();
    let run = model.at(day("2025-01-01"));
    assert_eq!(calls(run.clone().target("beside")), "b");
    assert_eq!(calls(run.clone().targets(["last", "between", "above"])), "abmz");
    assert_eq!(calls(run.target("conditional")), "");
}

#[test]
fn a_hypothesis_and_a_derivative_compute_only_the_nodes_between_again() {
    let model = model();
    let run = model.at(day("2025-01-01"));
    assert_eq!(calls(run.clone().target("supposed")), "abmmzz");
    assert_eq!(calls(run.target("slope")), "abmmmzzz");
}

#[test]
fn a_comparison_shares_what_the_reform_does_not_touch() {
    let model = model();
    let run = model.at(day("2025-01-01")).target("last").compare(true);
    assert_eq!(calls(run.clone()), "abmz");
    assert_eq!(calls(run.clone().reform("late")), "abmrz");
    assert_eq!(calls(run.clone().set("statute__contribution_rate", 0.5)), "abmzz");
    assert_eq!(calls(run.set("statute__activity_share", 0.1)), "abbmmzz");
}

#[test]
fn a_node_of_parameters_alone_runs_once_for_all_rows() {
    let results =
        model().at(day("2025-01-01")).target("fixed").compute(&persons([1, 2, 3])).unwrap();
    assert_eq!(results["fixed"].floats().unwrap(), [0.5; 3]);
    assert_eq!(CALLS.take(), "f");
}
