//! Nodes, their dates, derived nodes and the graph between them.

pub(crate) mod call;
pub(crate) mod declaration;
#[allow(missing_docs)] // plumbing
pub(crate) mod kernel;
pub(crate) mod registration;
pub(crate) mod reporting;
#[allow(missing_docs)] // plumbing
pub(crate) mod typed;

mod assemble;
mod breach;
mod calendar;
mod check;
mod cycles;
mod error;
mod group_rules;
mod hint;
mod hypotheses;
mod names;
mod nesting;
mod node;
mod scope;
mod time;

pub use assemble::Model;
pub use breach::Breach;
pub(crate) use check::in_reform;
pub use check::{Exemption, Report};
pub(crate) use error::Details;
pub use error::{DataFault, Error, MissingColumn};
pub use hint::Hint;
pub(crate) use node::{DatePart, Key, Node, NodeId, Origin, Role};
