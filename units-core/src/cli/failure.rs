//! Why a command stops, and the exit code for it.

use std::{any::Any, fmt};

use super::console;
use crate::{
    Error, Hint,
    analysis::{PlotError, SolveError},
    data::DataError,
};

pub(super) type Outcome<T = ()> = Result<T, Failure>;

#[derive(Debug)]
pub(super) enum Failure {
    /// A fault in the model or the data.
    Fault(String),
    /// Arguments that do not go together.
    Call(String),
    /// Arguments that the parser refused.
    Unparsed(clap::Error),
}

impl<E: std::error::Error + 'static> From<E> for Failure {
    fn from(error: E) -> Self {
        let (text, error): (_, &dyn Any) = (error.to_string(), &error);
        let of_data = match (error.downcast_ref(), error.downcast_ref()) {
            (Some(PlotError::Run(cause) | PlotError::AtPoint { cause, .. }), _)
            | (_, Some(SolveError::Run(cause))) => Some(cause),
            _ => error.downcast_ref::<DataError>(),
        };
        Self::Fault(match (of_data, error.downcast_ref::<Error>()) {
            (Some(cause), _) => text.replace(&cause.to_string(), &cause.worded(flag)),
            (_, Some(error)) => error.worded(flag),
            _ => text,
        })
    }
}

/// The option that a message advises, as the command line spells it.
pub(super) fn flag(hint: Hint) -> String {
    let flag = match hint {
        Hint::DataAt(date) => &format!("input-at {date}=FILE"),
        Hint::Steady => "steady",
        Hint::Dates => "dates COLUMN",
        Hint::DecimalPoint => "decimal point",
        Hint::DecimalComma => "decimal comma",
        Hint::Delimiter => "delimiter",
        Hint::Encoding => "encoding",
        Hint::SplitBy => "split-by COLUMN",
        Hint::DayFirst => "date-order dmy",
        Hint::MonthFirst => "date-order mdy",
        Hint::Map => "map FILE.yaml",
    };
    format!("`--{flag}`")
}

impl Failure {
    pub(super) fn report(self) -> u8 {
        console::tell(&self);
        if matches!(self, Self::Fault(_)) { 1 } else { 2 }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            // The errors of YAML files come drawn, each with its own heading.
            Self::Fault(text) if text.starts_with("error: ") => f.write_str(text),
            Self::Fault(text) | Self::Call(text) => write!(f, "error: {text}"),
            Self::Unparsed(error) => f.write_str(error.to_string().trim_end()),
        }
    }
}
