//! What a run gives back.

use std::{fmt, ops::Index, sync::Arc};

use super::{Column, Scalar};
use crate::vocabulary::Date;

/// The columns that a run computed: `p_id`, then the targets in the order asked.
///
/// Rows are in the data's order, and a group's value stands on each member. Indexing by a name
/// gives its column, and panics if there is none.
#[derive(Clone, Debug)]
pub struct Results {
    pub(crate) columns: Vec<ResultColumn>,
    pub(crate) notices: Vec<Notice>,
    pub(crate) currency: String,
}

/// One column of the [`Results`].
#[derive(Clone, Debug)]
pub struct ResultColumn {
    pub(crate) name: String,
    pub(crate) tag: String,
    pub(crate) values: Arc<Column>,
}

impl Results {
    /// Every column, `p_id` first.
    pub fn columns(&self) -> &[ResultColumn] {
        &self.columns
    }

    /// Every column, `p_id` first, by value.
    pub fn into_columns(self) -> Vec<ResultColumn> {
        self.columns
    }

    /// The column of that name.
    pub fn column(&self, name: &str) -> Option<&ResultColumn> {
        self.columns.iter().find(|column| column.name == name)
    }

    /// The number of persons.
    pub fn rows(&self) -> usize {
        self.columns[0].values.len()
    }

    /// The currency of the amounts.
    pub fn currency(&self) -> &str {
        &self.currency
    }

    /// What the run did with the data that its user should know.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }
}

impl Index<&str> for Results {
    type Output = Column;

    fn index(&self, name: &str) -> &Column {
        match self.column(name) {
            Some(column) => &column.values,
            None => panic!("`{name}` is not among the run's targets"),
        }
    }
}

impl ResultColumn {
    /// The name, as it was asked for.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The unit as a tag: `EUR/month`.
    pub fn unit(&self) -> &str {
        &self.tag
    }

    /// The values.
    pub fn values(&self) -> &Column {
        &self.values
    }

    /// The values, by value.
    pub fn into_values(self) -> Column {
        Arc::unwrap_or_clone(self.values)
    }
}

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
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::UnknownColumn { date, .. }
        | Self::StandIn { date, .. }
        | Self::EmptyCells { date, .. }
        | Self::HiddenReform { date, .. }
        | Self::UnreadTable { date }
        | Self::Defaults { date, .. }) = self;
        if let Some(date) = date {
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
