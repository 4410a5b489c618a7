//! Groups, composition and the engine, as a model's author and its user meet them.
//!
//! Each module with a `model!()` is a model of its own.

mod aggregates;
mod analysts_reforms;
mod blocks;
mod check;
mod columns;
mod currencies;
mod data_rules;
mod dates;
mod days;
mod derivatives;
mod dicts;
mod families;
mod graphs;
mod linked_groups;
mod long_formulas;
mod months;
mod own_date;
mod own_units;
mod prepared;
mod properties;
mod recomputation;
mod reforms;
mod rfc;
mod shifts;
mod shuffled;
mod tables;
mod windows;

use units_core::{Date, Error, Run, Table};

// The types of the groups and parameters stand at the root. This model has no nodes.
units_macros::model!();

/// The parameters that all these models share.
mod statute {
    units_macros::namespace!(statute);
}

fn day(text: &str) -> Date {
    text.parse().unwrap()
}

/// A table with these persons.
fn persons<const N: usize>(p_id: [i64; N]) -> Table {
    Table::new().with("p_id", p_id)
}

/// One target's values, with flags as 0 and 1.
#[track_caller]
fn numbers(run: &Run<'_>, target: &str, data: &Table) -> Vec<f64> {
    let results = match run.clone().target(target).compute(data) {
        Ok(results) => results,
        Err(error) => panic!("{error}"),
    };
    let column = &results[target];
    let wholes = || Some(column.wholes()?.iter().map(|&it| it as f64).collect());
    let flags = || Some(column.flags()?.iter().map(|&it| f64::from(it)).collect());
    column.floats().map(<[f64]>::to_vec).or_else(wholes).or_else(flags).unwrap()
}

#[track_caller]
fn assert_close(got: &[f64], expected: &[f64]) {
    assert_eq!(got.len(), expected.len());
    for (row, (a, b)) in got.iter().zip(expected).enumerate() {
        assert!((a - b).abs() <= 1e-7 * b.abs().max(1.0), "row {row}: {a} is not {b}");
    }
}

#[track_caller]
fn assert_says(error: &Error, words: &[&str]) {
    let text = error.to_string();
    for word in words {
        assert!(text.contains(word), "`{word}` is not in: {text}");
    }
}

/// The error of a run, which must have all these words.
#[track_caller]
fn refusal(run: &Run<'_>, target: &str, data: &Table, words: &[&str]) -> Error {
    let error = run.clone().target(target).compute(data).unwrap_err();
    assert_says(&error, words);
    error
}
