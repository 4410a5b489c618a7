//! The columns that an analysis adds up: a run's results, and what is carried along from the data.

use std::{borrow::Cow, collections::HashMap};

use super::{nature, varied::Persons};
use crate::{
    Column, Error, Model, Results, Table, ValueType,
    data::{DataError, Kept, Output},
    model::Role,
    vocabulary::Unit,
};

pub(super) type Outcome<T = ()> = Result<T, DataError>;

pub(super) fn refusal(message: String) -> DataError {
    Error::Request(message).into()
}

/// Some persons' results, with the data that they came from.
#[derive(Clone, Copy)]
pub(super) enum Computed<'a> {
    Whole(&'a Results, Persons<'a>),
    Streamed(&'a Output),
}

/// A column that is carried along from the data.
enum Carried<'a> {
    Plain(&'a Column),
    Read(&'a Kept),
}

impl<'a> Computed<'a> {
    pub(super) fn results(self) -> &'a Results {
        match self {
            Self::Whole(results, _) => results,
            Self::Streamed(output) => output.results(),
        }
    }

    fn carried(self, name: &str) -> Outcome<Carried<'a>> {
        let kept = match self {
            Self::Whole(_, Persons::Plain(table)) => {
                return column_of(table, name).map(Carried::Plain);
            }
            Self::Whole(_, Persons::Read(data)) => data.kept(),
            Self::Streamed(output) => output.kept(),
        };
        let column = kept.iter().find(|column| column.name() == name);
        Ok(Carried::Read(column.expect("the source was asked to keep the column")))
    }

    /// A column of the data as numbers.
    pub(super) fn numbers(self, name: &str) -> Outcome<Cow<'a, [f64]>> {
        match self.carried(name)? {
            Carried::Plain(Column::Categories { .. } | Column::Dates(_)) => {
                Err(refusal(format!("the column `{name}` must hold numbers")))
            }
            Carried::Plain(column) => Ok(numbers(column)),
            Carried::Read(column) => column.numbers(),
        }
    }

    /// A column of the data as its different texts, and each row's position among them.
    pub(super) fn labels(self, name: &str) -> Outcome<(Vec<String>, Vec<u32>)> {
        Ok(match self.carried(name)? {
            Carried::Plain(column) => labels(column),
            Carried::Read(column) => column.labels(),
        })
    }

    /// Each person's weight; 1 without a column.
    pub(super) fn weights(self, name: Option<&str>) -> Outcome<Cow<'a, [f64]>> {
        let Some(name) = name else { return Ok(vec![1.0; self.results().rows()].into()) };
        let weights = self.numbers(name)?;
        let Some(row) = weights.iter().position(|weight| !(0.0..f64::INFINITY).contains(weight))
        else {
            return Ok(weights);
        };
        let fault = match weights[row] {
            weight if weight.is_nan() => "missing".to_owned(),
            weight if weight < 0.0 => format!("negative, {weight}"),
            _ => "infinite".to_owned(),
        };
        let error = DataError::new(format!("the weight of {} is {fault}", self.person(row)))
            .with_cure("give a number from 0 up, of which 0 leaves a person out");
        Err(match self.carried(name)? {
            Carried::Read(column) => column.place(error, row, None),
            Carried::Plain(_) => refusal(format!("column `{name}`: {error}")),
        })
    }

    /// Names a row's person in a message.
    pub(super) fn person(self, row: usize) -> String {
        let p_id = self.results()["p_id"].get(row).map(|id| id.to_string()).unwrap_or_default();
        format!("the person with `p_id` {}", self.restore_id(p_id))
    }

    /// A value as the data has it, where the results hold a stand-in for a large id.
    pub(super) fn restore_id(self, text: String) -> String {
        match (self, text.parse()) {
            (Self::Streamed(output), Ok(id)) => output.original_id(id).to_string(),
            (Self::Whole(_, persons), Ok(_)) => persons.restore_id(text),
            (_, Err(_)) => text,
        }
    }
}

fn column_of<'t>(table: &'t Table, name: &str) -> Outcome<&'t Column> {
    let column = table.column(name);
    let column = column.ok_or_else(|| refusal(format!("the data has no column `{name}`")))?;
    if column.len() == table.rows() {
        return Ok(column);
    }
    let (own, all) = (column.len(), table.rows());
    Err(refusal(format!("the column `{name}` has {own} rows, and the others have {all}")))
}

/// Numbers as they are, flags as 0 or 1, and categories and days as their positions.
pub(super) fn numbers(column: &Column) -> Cow<'_, [f64]> {
    match column {
        Column::Floats(values) => values.into(),
        Column::Wholes(values) | Column::Categories { codes: values, .. } => {
            values.iter().map(|&value| value as f64).collect()
        }
        Column::Flags(values) => values.iter().map(|&value| f64::from(value)).collect(),
        Column::Dates(days) => days.iter().map(|day| day.day_count() as f64).collect(),
    }
}

/// A column's different values as text, and each row's position among them.
pub(super) fn labels(column: &Column) -> (Vec<String>, Vec<u32>) {
    let Groups { codes, first_rows } = match column {
        Column::Wholes(values) | Column::Categories { codes: values, .. } => Groups::of(values),
        other => {
            // Adding zero makes -0.0 the same value as 0.0.
            let bits = |value: &f64| (value + 0.0).to_bits().cast_signed();
            Groups::of(&numbers(other).iter().map(bits).collect::<Vec<_>>())
        }
    };
    let text = |&row: &u32| column.get(row as usize).map(|it| it.to_string()).unwrap_or_default();
    (first_rows.iter().map(text).collect(), codes)
}

/// The rows that have the same id, numbered in the order of their first rows.
pub(super) struct Groups {
    /// Each row's group.
    pub codes: Vec<u32>,
    /// Each group's first row.
    pub first_rows: Vec<u32>,
}

impl Groups {
    pub(super) fn of(ids: &[i64]) -> Self {
        let (least, most) = ids
            .iter()
            .fold((i64::MAX, i64::MIN), |(least, most), &id| (least.min(id), most.max(id)));
        if ids.is_sorted() {
            return Self::number(ids, |_, next| next);
        }
        if most.abs_diff(least) <= 4 * ids.len() as u64 {
            let mut known = vec![None; most.abs_diff(least) as usize + 1];
            return Self::number(ids, |id, next| {
                *known[id.abs_diff(least) as usize].get_or_insert(next)
            });
        }
        let mut known = HashMap::new();
        Self::number(ids, |id, next| *known.entry(id).or_insert(next))
    }

    /// `look_up(id, next)` gives an id's number, which is `next` the first time that it is seen.
    fn number(ids: &[i64], mut look_up: impl FnMut(i64, u32) -> u32) -> Self {
        let (mut first_rows, mut last) = (Vec::new(), None);
        let code = |(row, &id): (u32, &i64)| match last {
            Some((same, code)) if same == id => code,
            _ => {
                let code = look_up(id, first_rows.len() as u32);
                if code as usize == first_rows.len() {
                    first_rows.push(row);
                }
                last = Some((id, code));
                code
            }
        };
        let codes = (0..).zip(ids).map(code).collect();
        Self { codes, first_rows }
    }

    /// Each person's weight over the size of the group. A value that stands on each member then
    /// counts once, at the members' mean weight.
    pub(super) fn shares(&self, weights: &[f64]) -> Vec<f64> {
        let mut sizes = vec![0_u32; self.first_rows.len()];
        self.codes.iter().for_each(|&group| sizes[group as usize] += 1);
        let share = |(&group, weight): (&u32, &f64)| weight / f64::from(sizes[group as usize]);
        self.codes.iter().zip(weights).map(share).collect()
    }
}

/// A node as something to add up over a population.
#[derive(Clone, Debug)]
pub(super) struct Target {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    pub value_type: ValueType,
    /// The group whose members share the value.
    pub group: Option<&'static str>,
    /// Whether it is an amount or a count. A rate, a price or an age has only a mean.
    pub is_summed: bool,
}

impl Target {
    /// Refuses what has neither a sum nor a mean.
    pub(super) fn new(model: &Model, name: &str) -> Outcome<Self> {
        let key = model.find(name)?;
        let refuse = |what: &str| {
            Err(refusal(format!(
                "`{name}` is {what}, which is not summed; a report can have a table by its values"
            )))
        };
        let Some((unit, value_type)) = model.column_type(key) else {
            return Err(refusal(format!(
                "`{name}` is a parameter with more than one number, so it cannot be a target"
            )));
        };
        match value_type {
            _ if unit.is_point() => return refuse("a point in the calendar"),
            _ if model.role(key) != Role::Plain => return refuse("an id"),
            ValueType::Category(_) => return refuse("a category"),
            _ => {}
        }
        Ok(Self {
            name: name.to_owned(),
            label: super::shown::short_label(model, key, 90),
            unit,
            value_type,
            group: nature::group(model, key),
            is_summed: nature::is_summed(model, key),
        })
    }

    /// The node that says who shares the value.
    pub(super) fn group_id(&self) -> Option<String> {
        self.group.map(|group| format!("{group}_id"))
    }
}

/// A sum that keeps what each addition rounds off, so that the order of its terms hardly matters.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sum {
    rounded: f64,
    rest: f64,
}

impl Sum {
    /// This is Knuth's TwoSum.
    #[inline]
    pub(super) fn add(&mut self, term: f64) {
        let sum = self.rounded + term;
        let added = sum - self.rounded;
        self.rest += (self.rounded - (sum - added)) + (term - added);
        self.rounded = sum;
    }

    #[inline]
    pub(super) fn get(self) -> f64 {
        self.rounded + self.rest
    }

    pub(super) fn of(terms: impl IntoIterator<Item = f64>) -> f64 {
        let mut sum = Self::default();
        terms.into_iter().for_each(|term| sum.add(term));
        sum.get()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_are_found_in_sorted_dense_and_scattered_ids() {
        assert_eq!(Groups::of(&[3, 3, 8, 9]).codes, [0, 0, 1, 2]);
        for far in [4, i64::MAX, i64::MIN] {
            let groups = Groups::of(&[5, far, far, 5, 6]);
            assert_eq!(
                (&groups.codes[..], &groups.first_rows[..]),
                (&[0, 1, 1, 0, 2][..], &[0, 1, 4][..])
            );
            assert_eq!(groups.shares(&[2.0, 4.0, 6.0, 8.0, 1.0]), [1.0, 2.0, 3.0, 4.0, 1.0]);
        }
        assert!(Groups::of(&[]).codes.is_empty());
    }

    #[test]
    fn a_sum_loses_no_small_term() {
        assert_eq!(Sum::of([1e16, 1.0, 1.0, -1e16]), 2.0);
        assert_eq!(Sum::of([0.1; 1000]), 100.0);
    }
}
