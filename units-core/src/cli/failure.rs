//! Why a command stops, and the exit code for it.

use std::{fmt, process::ExitCode};

use super::console;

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

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Fault(error.to_string())
    }
}

impl Failure {
    pub(super) fn report(self) -> ExitCode {
        console::tell(&self);
        ExitCode::from(if matches!(self, Self::Fault(_)) { 1 } else { 2 })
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
