//! Columns: stand-ins, other periods, defaults, and faults in their values.

use std::sync::Mutex;

use units_core::{Column, Error, Notice, Scalar, Table, prelude::*};
use units_macros::*;

use crate::statute::{adult_age, by_children_m, contribution_rate};
use crate::{day, numbers, persons, refusal};

model!();

#[derive(Category, Clone, Copy, PartialEq)]
enum Status {
    Employed,
    Retired,
}

#[policy_input(unit = DIMENSIONLESS, default = Status::Employed)]
fn status() -> Status;

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

#[policy_input(unit = CURRENCY_FLOW, min = 0)]
fn wage_m() -> f64;

#[policy_input(unit = YEARS, min = 0, max = 120)]
fn age() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn children() -> i64;

#[policy_function(unit = CURRENCY_FLOW)]
fn base_m(wage_m: f64, status: Status) -> f64 {
    if status == Status::Employed { wage_m } else { 0.0 }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn contribution_m(base_m: f64, contribution_rate: f64) -> f64 {
    base_m * contribution_rate
}

#[policy_function(unit = DIMENSIONLESS)]
fn is_adult(age: i64, adult_age: i64) -> bool {
    age >= adult_age
}

#[policy_function(unit = CURRENCY_FLOW)]
fn benefit_m(children: i64, by_children_m: Schedule) -> f64 {
    by_children_m.at(children)
}

#[policy_function(unit = DIMENSIONLESS)]
fn cover(benefit_m: f64, wage_m: f64) -> f64 {
    benefit_m / wage_m
}

#[track_caller]
fn of(target: &str, data: &Table) -> Vec<f64> {
    numbers(&model().at(day("2025-01-01")), target, data)
}

#[track_caller]
fn refused(target: &str, data: &Table, words: &[&str]) -> Error {
    refusal(&model().at(day("2025-01-01")), target, data, words)
}

fn notices(target: &str, data: &Table) -> Vec<String> {
    let results = model().at(day("2025-01-01")).target(target).compute(data).unwrap();
    results.notices().iter().map(Notice::to_string).collect()
}

#[test]
fn a_column_stands_in_for_a_node_a_sum_or_a_parameter_in_any_period() {
    let data =
        persons([1, 2]).with("base_y", [1200, 2400]).with("statute__contribution_rate", [0.1, 0.5]);
    assert_eq!(of("contribution_m", &data), [10.0, 100.0]);
    assert_eq!(
        notices("contribution_m", &data),
        [
            "the column `base_y` stands in for the model's own `base_m`",
            "the column `statute__contribution_rate` stands in for the model's own value",
        ]
    );
    assert_eq!(of("wage_m_hh", &persons([1]).with("wage_y_hh", [120])), [10.0]);
    refused(
        "contribution_m",
        &data.with("statute__contribution_rate", [0.1, 75.0]),
        &["75", "`max`"],
    );
    refused("benefit_m", &persons([1]).with("statute__by_children_m", [1]), &["reform file"]);
}

#[test]
fn a_column_for_a_whole_parameter_must_be_whole() {
    let data = persons([1, 2]).with("age", [17, 17]);
    assert_eq!(of("is_adult", &data.clone().with("statute__adult_age", [18, 16])), [0.0, 1.0]);
    let error =
        refused("is_adult", &data.with("statute__adult_age", [18.0, 16.5]), &["16.5", "whole"]);
    assert!(matches!(error, Error::Data(fault) if fault.row == Some(1)));
}

#[test]
fn a_column_in_its_own_period_is_not_converted_there_and_back() {
    let awkward = 0.1 + 1000.0 / 7.0;
    assert_eq!(of("wage_w", &persons([1]).with("wage_w", [awkward])), [awkward]);
}

#[test]
fn two_periods_of_one_column_must_agree() {
    let data = persons([1, 2]).with("wage_m", [100, 200]);
    assert_eq!(of("base_m", &data.clone().with("wage_y", [1200, 2400])), [100.0, 200.0]);
    refused(
        "base_m",
        &data.with("wage_y", [1200, 2500]),
        &["row 2", "`wage_m`", "`wage_y`", "2500", "200"],
    );
}

#[test]
fn defaults_and_unknown_columns_are_named() {
    let data = persons([1]).with("wage_m", [100]).with("stauts", ["Retired"]).with("age", [-1]);
    assert_eq!(
        notices("base_m", &data),
        [
            "the model does not know the column `stauts`, so it is ignored; did you mean `status`?",
            "defaults are used for columns that the data lacks: `status` = Employed",
        ]
    );
}

#[test]
fn all_missing_columns_come_at_once() {
    let data = Table::new().with("wages_m", [1.0]);
    let Error::MissingColumns(missing) = refused("cover_hh", &data, &["is `wages_m` meant"]) else {
        panic!()
    };
    let names: Vec<_> = missing.iter().map(|it| it.name.as_str()).collect();
    assert_eq!(names, ["children", "hh_id", "p_id", "wage_m"]);
}

#[test]
fn a_wrong_value_is_a_fault_in_its_column_and_row() {
    let sound = persons([1, 2]).with("wage_m", [1, 2]).with("age", [1, 2]).with("hh_id", [1, 2]);
    let cases: [(&str, Column, &str, &str); 11] = [
        ("p_id", [4, 4].into(), "wage_m", "two rows have the `p_id` 4"),
        ("p_id", [4, -1].into(), "wage_m", "negative"),
        ("p_id", [4.0, 1e17].into(), "wage_m", "give the column as `i64`"),
        ("hh_id", [4, -1].into(), "wage_m_hh", "negative"),
        ("wage_m", [1.0, f64::NAN].into(), "base_m", "NaN"),
        ("wage_m", [1.0, f64::INFINITY].into(), "base_m", "not a finite number"),
        ("wage_m", [1.0, -0.5].into(), "base_m", "-0.5 is below"),
        ("age", [120, 121].into(), "is_adult", "121 is above"),
        ("age", [17.0, 17.5].into(), "is_adult", "17.5 is not a whole number"),
        (
            "status",
            ["retired", "Idle"].into(),
            "base_m",
            "`Idle` is not one of `Employed`, `Retired`",
        ),
        ("is_adult", [1, 2].into(), "is_adult", "neither true nor false"),
    ];
    for (column, values, target, words) in cases {
        let Error::Data(fault) = refused(target, &sound.clone().with(column, values), &[words])
        else {
            panic!("{words}");
        };
        assert_eq!((fault.column.as_str(), fault.row), (column, Some(1)));
    }
    refused("base_m", &sound.clone().with("wage_m", [1]), &["1 rows, but `p_id` has 2"]);
    refused("base_m", &sound.with("wage_m", [true, false]), &["needs numbers"]);
}

#[test]
fn a_body_without_a_number_names_the_node_and_the_person() {
    for (children, wage, node, words) in [
        (3, 1, "benefit_m", "statute__by_children_m"),
        (0, 0, "cover", "NaN"),
        (1, 0, "cover", "inf"),
    ] {
        let data = persons([5, 77]).with("children", [1, children]).with("wage_m", [1, wage]);
        let error = refused("cover", &data, &[words]);
        assert!(matches!(error, Error::Formula { node: at, p_id: Some(77), .. } if at == node));
    }
}

#[test]
fn the_first_fault_is_the_same_on_any_number_of_threads() {
    let rows = 100_000;
    let children: Vec<i64> =
        (0..rows).map(|row| if row >= 49_000 && row % 1000 == 7 { 9 } else { 1 }).collect();
    let data =
        Table::new().with("p_id", (0..rows).collect::<Vec<i64>>()).with("children", children);
    let model = model();
    for threads in [1, 2, 7] {
        refusal(
            &model.at(day("2025-01-01")).threads(threads),
            "benefit_m",
            &data,
            &["`p_id` 49007:"],
        );
    }
}

#[test]
fn no_rows_give_no_rows_and_categories_keep_their_names() {
    let model = model();
    let run = model.at(day("2025-01-01")).targets(["status", "base_y_hh", "status", "p_id"]);
    let nobody = Table::new().with("p_id", [0; 0]).with("hh_id", [0; 0]).with("wage_m", [0.0; 0]);
    let results = run.compute(&nobody).unwrap();
    assert_eq!((results.rows(), results.columns().len()), (0, 3));
    let one = persons([1]).with("hh_id", [1]).with("wage_m", [1]).with("status", ["Retired"]);
    assert_eq!(
        run.compute(&one).unwrap()["status"].get(0),
        Some(Scalar::Category("Retired".into()))
    );
}

#[test]
fn progress_ends_at_its_total() {
    let reports = Mutex::new(Vec::new());
    let data = Table::new()
        .with("p_id", (0..40_000).collect::<Vec<i64>>())
        .with("wage_m", vec![1.0; 40_000]);
    let model = model();
    let run = model
        .at(day("2025-01-01"))
        .progress(|done, total| reports.lock().unwrap().push((done, total)));
    numbers(&run, "contribution_m", &data);
    let reports = reports.lock().unwrap();
    let &(done, total) = reports.iter().max().unwrap();
    assert!(reports.len() > 2 && done == total);
}
