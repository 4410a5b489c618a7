//! Nodes, their dates, derived nodes and the graph between them.

pub(crate) mod call;
pub(crate) mod declaration;
