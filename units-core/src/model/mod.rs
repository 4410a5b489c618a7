//! Nodes, their dates, derived nodes and the graph between them.

pub(crate) mod call;
pub(crate) mod declaration;

mod assemble;
mod error;

pub use assemble::{Exemption, Model, Report};
pub use error::{DataFault, Error, MissingColumn};
