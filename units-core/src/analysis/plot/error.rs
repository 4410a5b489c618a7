//! What can go wrong with a plot.

use crate::{Error, data::DataError};

/// Why there is no plot.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PlotError {
    /// A range or a number of steps that cannot be drawn.
    #[error("{0}")]
    Range(String),
    /// The request or the data is wrong at every point.
    #[error(transparent)]
    Run(#[from] DataError),
    /// The run fails at one point.
    #[error("at {name} = {point}: {cause}")]
    #[non_exhaustive]
    AtPoint {
        /// What varies.
        name: String,
        /// Its first value for which the run fails.
        point: f64,
        /// Why it fails.
        cause: DataError,
    },
    /// The curves could not be drawn.
    #[error("cannot draw the plot: {0}")]
    Drawing(String),
}

impl PlotError {
    pub(super) fn request(message: String) -> Self {
        Error::Request(message).into()
    }

    pub(super) fn cannot_vary(name: &str) -> Self {
        Self::request(format!("`{name}` is no number, so it cannot vary"))
    }
}

impl From<Error> for PlotError {
    fn from(error: Error) -> Self {
        Self::Run(error.into())
    }
}
