//! The work of the commands, apart from `run`: all that they print can be had from here.
//!
//! | command | request | result |
//! |---|---|---|
//! | `report` | [`Costing`] | [`Summary`] |
//! | `solve` | [`Solver`] | [`Solution`] |
//! | `explain` | | [`Explanation`] |
//! | `plot` | [`Plot`] | [`Chart`] |
//! | `graph` | | [`Diagram`] |
//! | `inputs`, `params`, `find` | | [`InputList`], [`ParameterList`], [`Search`] |
//! | `test` | [`PolicyCase`] | [`Verdict`] |

mod cases;
mod columns;
mod diagram;
mod draw;
mod explain;
mod grid;
mod listing;
mod nature;
mod plot;
mod report;
pub(crate) mod shown;
mod solve;
mod varied;

pub use cases::{CaseError, Mismatch, PolicyCase, Verdict};
pub use diagram::Diagram;
pub use explain::Explanation;
pub use listing::{Found, InputList, ParameterList, Search};
pub use plot::{Chart, Curve, Plot, PlotError};
pub use report::{Costing, Estimate, Figure, Summary};
pub use solve::{Goal, Solution, SolveError, Solver};

#[cfg(feature = "cli-csv")]
pub(crate) use grid::check_range;
