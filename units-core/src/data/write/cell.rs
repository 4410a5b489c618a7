//! A written column's values one by one, for the formats that store a type with each.

use super::kept::Values;
use super::output::Written;
use crate::data::cell::{LargeIds, Value};
use crate::engine::Column;
use crate::vocabulary::{Date, Unit};

#[derive(Clone, Copy)]
pub(super) enum Cell<'a> {
    Empty,
    Whole(i128),
    Float(f64),
    Flag(bool),
    Day(Date),
    /// A calendar month, by its first day.
    Month(Date),
    Text(&'a str),
}

impl Written {
    pub(super) fn cell(&self, row: usize, large_ids: &LargeIds) -> Cell<'_> {
        match &self.values {
            Values::Typed(column) => match &**column {
                Column::Floats(values) => Cell::Float(values[row] + 0.0),
                Column::Wholes(months)
                    if self.unit == Unit::CALENDAR_MONTH
                        && let Some(first) = Date::MIN.plus_months(months[row]) =>
                {
                    Cell::Month(first)
                }
                Column::Wholes(values) => Cell::Whole(large_ids.restore(values[row])),
                Column::Flags(values) => Cell::Flag(values[row]),
                Column::Dates(days) => Cell::Day(days[row]),
                Column::Categories { names, codes } => Cell::Text(&names[codes[row] as usize]),
            },
            Values::Any(values) => match &values[row] {
                Value::Empty => Cell::Empty,
                Value::Whole(value) => Cell::Whole((*value).into()),
                Value::Float(value, _) => Cell::Float(*value),
                Value::Flag(value) => Cell::Flag(*value),
                Value::Text(text) => Cell::Text(text),
            },
        }
    }
}

impl std::fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Whole(value) => value.fmt(f),
            Self::Float(value) => value.fmt(f),
            Self::Flag(value) => value.fmt(f),
            Self::Day(day) => day.fmt(f),
            Self::Month(first) => write!(f, "{:04}-{:02}", first.year(), first.month()),
            Self::Text(text) => text.fmt(f),
        }
    }
}
