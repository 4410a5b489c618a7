//! `test`.

use crate::{Desk, holds};

const CASE: &str = "\
info:
  precision_atol: 0.01
inputs:
  provided:
    p_id: [4, 2]
    wage_m: [1000, 1000.5]
    p_id_partner: [2, 4]
    isle:
      trade: [Fisher, Keeper]
  assumed:
    age: [40, 40]
outputs:
  sn_id: [55, 55]
  isle:
    tax_y: [1500.01, 0]
    is_liable: [true, false]
";

const PATH: &str = "cases/2025-01-01/couple.yaml";

/// What `test` prints for the case with one change, which must make it fail.
#[track_caller]
fn failure(old: &str, new: &str) -> String {
    let said = Desk::new().with(PATH, &CASE.replace(old, new)).exits(1, "test cases");
    holds(&said.out, &["FAIL cases", "0 passed, 1 failed"]);
    said.out
}

#[test]
fn folders_are_searched_and_name_the_date() {
    let desk = Desk::new()
        .with(PATH, CASE)
        .with("cases/old/1995-01-01/couple.yml", &CASE.replace("1500.01", "2750"))
        .with("cases/2025-01-01/skip_broken.yaml", "[")
        .with("cases/README.md", "No case.");
    assert_eq!(desk.prints("test cases"), "2 passed, 0 failed, 1 skipped\n");
    holds(&desk.prints(&format!("test {PATH} --verbose")), &["ok cases", "1 passed"]);
}

#[test]
fn a_wrong_expectation_shows_the_difference() {
    let text = failure("1500.01", "1500.02");
    holds(
        &text,
        &["couple.yaml:15:13", "`isle__tax_y` of p_id 4 is 1500, expected 1500.02", "-0.02"],
    );
    holds(&failure("[true, false]", "[true, true]"), &["p_id 2 is false, expected true"]);
    holds(&failure("[55, 55]", "[55, 56]"), &["groups the persons [4, 2], expected [4]"]);
    holds(&failure("1500.01", ".inf"), &["expected inf"]);
    holds(&failure("1500.01", ".nan"), &["expected .nan"]);
}

#[test]
fn a_faulty_case_fails_with_its_place() {
    holds(&failure("[1500.01, 0]", "[1500.01]"), &["couple.yaml:15", "one value for each person"]);
    holds(&failure("[40, 40]", "[40, 400]"), &["couple.yaml:11:15", "400"]);
    holds(&failure("1000.5]", "lots]"), &["couple.yaml:6:20", "`lots`"]);
    holds(&failure("Keeper", "Keper"), &["couple.yaml:9", "Keeper"]);
    holds(&failure("outputs", "output"), &["couple.yaml:12", "`outputs`"]);
    holds(&failure("tax_y", "tux_y"), &["isle__tax_y"]);
    holds(&failure("0.01\n", "-1\n"), &["precision_atol"]);
    holds(&failure("[4, 2]", "[4, 2"), &["couple.yaml:"]);
}

#[test]
fn a_reform_applies_to_the_cases() {
    let said = Desk::new().with(PATH, CASE).exits(1, "test cases --set isle__rate=0.5");
    holds(&said.out, &["is 3000, expected 1500.01"]);
}

#[test]
fn a_case_can_hold_earlier_data() {
    let case = "inputs:\n  provided: {p_id: 1, wage_m: 900}\n  at:\n    \
                2024-01-01: {p_id: 1, wage_m: 800}\noutputs: {isle__raise_m: 100}\n";
    holds(&Desk::new().with(PATH, case).prints("test cases"), &["1 passed"]);
}

#[test]
fn nothing_tested_is_no_success() {
    let desk = Desk::new().with("empty/README.md", "").with("undated/couple.yaml", CASE);
    desk.refuses(1, "test empty", &["no YAML file in empty"]);
    desk.refuses(1, "test lost", &["lost"]);
    holds(&desk.exits(1, "test undated").out, &["not a date"]);
    let desk = desk.with(PATH, "inputs: {provided: {p_id: [1]}}\noutputs: {}\n");
    holds(&desk.exits(1, "test cases").err, &["every case was skipped"]);
}

#[test]
fn large_ids_are_compared_exactly() {
    let case = "inputs: {provided: {p_id: [9007199254740992, 9007199254740993],\n  \
                p_id_partner: [9007199254740993, -1]}}\n\
                outputs: {p_id_partner: [9007199254740992, -1]}";
    holds(&Desk::new().with(PATH, case).exits(1, "test cases").out, &["off by +1"]);
}
