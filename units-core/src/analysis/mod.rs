//! Pictures and policy cases: the work of the commands `graph`, `plot` and `test`.

mod cases;
mod diagram;
mod draw;
mod plot;
pub(crate) mod shown;

pub use cases::{CaseError, Mismatch, PolicyCase, Verdict};
pub use diagram::Diagram;
pub use plot::{Chart, Curve, Plot, PlotError};

pub(crate) use plot::check_range;
