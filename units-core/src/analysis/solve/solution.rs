//! What solving gives.

use crate::data::DataError;

/// The result of a [`Solver`](super::Solver).
#[derive(Clone, Debug)]
pub struct Solution {
    pub(super) name: String,
    pub(super) unit: String,
    pub(super) p_ids: Option<Vec<u64>>,
    pub(super) values: Vec<Option<f64>>,
    pub(super) notices: Vec<String>,
}

impl Solution {
    /// What was varied.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its unit as a tag; empty for a part of a dict or a schedule.
    pub fn unit(&self) -> &str {
        &self.unit
    }

    /// The persons in the data's order, if an input was varied.
    pub fn p_ids(&self) -> Option<&[u64]> {
        self.p_ids.as_deref()
    }

    /// A parameter's one value, or each person's; `None` for a person without a solution.
    pub fn values(&self) -> &[Option<f64>] {
        &self.values
    }

    /// What was done with the law and the data that the user should know.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// The values under the name of what was varied; for an input, after `p_id`.
    pub fn to_csv(&self) -> String {
        let name = crate::analysis::shown::csv_cell(&self.name);
        let mut text = if self.p_ids.is_some() { format!("p_id,{name}\n") } else { name + "\n" };
        for (row, value) in self.values.iter().enumerate() {
            text.extend(self.p_ids.iter().map(|p_ids| format!("{},", p_ids[row])));
            text.extend(value.map(|value| value.to_string()));
            text.push('\n');
        }
        text
    }
}

/// Why there is no solution.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The request or the data is wrong, or the run fails.
    #[error(transparent)]
    Run(#[from] DataError),
    /// No value of the parameter in the range reaches the goal.
    #[error("{message}")]
    #[non_exhaustive]
    NotReached {
        /// The parameter's value that comes nearest.
        nearest: f64,
        /// The total at that value.
        outcome: f64,
        /// The whole message.
        message: String,
    },
}

impl From<crate::Error> for SolveError {
    fn from(error: crate::Error) -> Self {
        Self::Run(error.into())
    }
}
