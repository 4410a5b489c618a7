//! What a run did that its user should know, though it is no error.

use std::fmt;

use super::Scalar;
use crate::vocabulary::Date;

/// Something that a run did with the data, and that its user should know.
///
/// `date` is that of the table, if it is not the run's.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Notice {
    /// A column was ignored because the model does not know its name.
    UnknownColumn { column: String, nearest: Option<String>, date: Option<Date> },
    /// A column was taken in place of a computed node or a parameter.
    StandIn { column: String, node: String, date: Option<Date> },
    /// Inputs that the data lacks got their defaults.
    Defaults { values: Vec<(String, Scalar)>, date: Option<Date> },
    /// Empty cells of a file got their column's default.
    EmptyCells { column: String, count: usize, date: Option<Date> },
    /// A column stands in for a node or parameter, so a reform's change to that has no effect.
    HiddenReform { column: String, date: Option<Date> },
    /// No shifted argument reads the table of another date.
    UnreadTable { date: Option<Date> },
    /// Something in a file was read, or left unread, although that may be wrong.
    #[non_exhaustive]
    Reading { column: Option<String>, message: String, date: Option<Date> },
    /// The data breaks a rule that is marked `#[data_rule(warn)]`.
    Breach(crate::Breach),
    /// A reform does something that may not be meant, like tearing a jump into a tariff.
    #[non_exhaustive]
    Reform { message: String },
    /// The run reads the law of a day after the one that `build.rs` gave to `law_known_until`.
    #[non_exhaustive]
    LawNotKnown { day: Date, known_until: Date },
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::UnknownColumn { date: Some(date), .. }
        | Self::StandIn { date: Some(date), .. }
        | Self::EmptyCells { date: Some(date), .. }
        | Self::HiddenReform { date: Some(date), .. }
        | Self::UnreadTable { date: Some(date) }
        | Self::Reading { date: Some(date), .. }
        | Self::Breach(crate::Breach { date: Some(date), .. })
        | Self::Defaults { date: Some(date), .. } = self
        {
            write!(f, "data at {date}: ")?;
        }
        match self {
            Self::UnknownColumn { column, nearest, .. } => {
                write!(f, "the model does not know the column `{column}`, so it is ignored")?;
                nearest.iter().try_for_each(|name| write!(f, "; did you mean `{name}`?"))
            }
            Self::StandIn { column, node, .. } if column == node => {
                write!(f, "the column `{column}` stands in for the model's own value")
            }
            Self::StandIn { column, node, .. } => {
                write!(f, "the column `{column}` stands in for the model's own `{node}`")
            }
            Self::EmptyCells { column, count, .. } => {
                let cells = if *count == 1 { "cell" } else { "cells" };
                write!(f, "the default is used for {count} empty {cells} in the column `{column}`")
            }
            Self::HiddenReform { column, .. } => write!(
                f,
                "the column `{column}` also hides the reform's change to it; drop it to see the effect"
            ),
            Self::Reading { message, .. } | Self::Reform { message } => f.write_str(message),
            Self::Breach(breach) => crate::Breach { date: None, ..breach.clone() }.fmt(f),
            Self::LawNotKnown { day, known_until } => write!(
                f,
                "the model knows the law only until {known_until}, so it takes the last known \
                 rules and amounts for {day}"
            ),
            Self::UnreadTable { .. } => {
                write!(f, "no target reads this date, so the data is ignored")
            }
            Self::Defaults { values, .. } => {
                let each = values.iter().map(|(name, value)| format!("`{name}` = {value}"));
                let each = each.collect::<Vec<_>>().join(", ");
                write!(f, "defaults are used for columns that the data lacks: {each}")
            }
        }
    }
}
