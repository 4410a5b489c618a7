//! Nodes, their dates, derived nodes and the graph between them.

pub(crate) mod call;
pub(crate) mod declaration;
#[allow(missing_docs)] // plumbing
pub(crate) mod kernel;
#[allow(missing_docs)] // plumbing
pub(crate) mod typed;

mod assemble;
mod check;
mod cycles;
mod error;
mod names;
mod node;
mod scope;

pub use assemble::Model;
pub use check::{Exemption, Report};
pub use error::{DataFault, Error, MissingColumn};
pub(crate) use node::{DatePart, Key, Node, NodeId, Origin, Role, describe_span};

/// A name with its namespace: `kindergeld__betrag_m`.
fn qualify(namespace: &str, name: &str) -> String {
    if namespace.is_empty() { name.to_owned() } else { [namespace, name].join("__") }
}
