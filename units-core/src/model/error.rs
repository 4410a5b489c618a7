//! What can go wrong in a model, a request or the data, and how each is worded.

use std::fmt;

use crate::{parameters::ParameterError, vocabulary::Date};

/// Why a check or a run failed. Its text names the place, the cause and the cure.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Faults in the model itself, a paragraph each: cycles, overlapping dates, duplicate names.
    #[error("{}", .0.join("\n\n"))]
    Model(Vec<String>),
    /// A target or reform that the model lacks, or a request that cannot be met.
    #[error("{0}")]
    Request(String),
    /// An unknown currency, or a reform file or set value that breaks a parameter's rules.
    #[error(transparent)]
    Parameter(#[from] ParameterError),
    /// A formula or parameter that does not hold at the date.
    #[error("{message}")]
    #[non_exhaustive]
    NotInForce {
        /// The node or parameter.
        name: String,
        /// The date at which it is needed.
        date: Date,
        /// The whole message, with its dates and the target that needs it.
        message: String,
    },
    /// Every column that the targets need and the data lacks.
    #[error("{}", missing_columns(.0))]
    MissingColumns(Vec<MissingColumn>),
    /// A fault in a column's values.
    #[error(transparent)]
    Data(Box<DataFault>),
    /// A formula that gives no number for a person.
    #[error("`{node}` fails{}: {cause}", for_person(*.p_id))]
    #[non_exhaustive]
    Formula {
        /// The node.
        node: String,
        /// The first person for whom it fails; `None` for a body that takes whole columns.
        p_id: Option<i64>,
        /// What happened, and where the formula stands.
        cause: String,
    },
}

/// A column that the targets need and the data lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MissingColumn {
    /// The column's name.
    pub name: String,
    /// The date at which it is needed, if that is not the run's.
    pub date: Option<Date>,
    /// Whether there is any data for that date.
    pub has_table: bool,
    /// Its unit and label.
    pub about: String,
    /// A column of the data that the model does not know, and whose name is close.
    pub similar: Option<String>,
}

/// A fault in a column's values.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct DataFault {
    /// The date of the table, if that is not the run's.
    pub date: Option<Date>,
    /// The column. It is a computed node where the fault lies in one.
    pub column: String,
    /// The row, from 0.
    pub row: Option<usize>,
    /// An earlier row that it conflicts with.
    pub other_row: Option<usize>,
    /// The value, the cause and the cure, without the place.
    pub message: String,
}

impl From<DataFault> for Error {
    fn from(fault: DataFault) -> Self {
        Self::Data(Box::new(fault))
    }
}

impl fmt::Display for DataFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(date) = self.date {
            write!(f, "data at {date}, ")?;
        }
        write!(f, "column `{}`", self.column)?;
        match (self.other_row, self.row) {
            (Some(other), Some(row)) => write!(f, ", rows {} and {}", other + 1, row + 1)?,
            (_, Some(row)) => write!(f, ", row {}", row + 1)?,
            _ => {}
        }
        write!(f, ": {}", self.message)
    }
}

fn for_person(p_id: Option<i64>) -> String {
    p_id.map_or(String::new(), |p_id| format!(" for the person with `p_id` {p_id}"))
}

fn missing_columns(columns: &[MissingColumn]) -> String {
    let paragraphs = columns.chunk_by(|a, b| a.date == b.date).map(|columns| {
        let these = if columns.len() == 1 { "this column" } else { "these columns" };
        let mut text = match (columns[0].date, columns[0].has_table) {
            (None, _) => format!("the data lacks {these}, which the targets need:"),
            (Some(date), true) => format!("the data at {date} lacks {these}:"),
            (Some(date), false) => format!(
                "a shifted argument needs data at {date}; give it with `--input-at {date}=FILE` \
                 (in Rust, `Run::data_at`), with `p_id` and {these}:"
            ),
        };
        for column in columns {
            text += &format!("\n  `{}` ({})", column.name, column.about);
            if let Some(similar) = &column.similar {
                text += &format!("; is `{similar}` meant to be it?");
            }
        }
        text
    });
    paragraphs.collect::<Vec<_>>().join("\n")
}
