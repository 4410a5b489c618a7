//! Plans a run and evaluates it, block by block, on all cores.
#![allow(dead_code, unused_variables)]

mod field;
mod graph;
mod results;
mod run;
mod table;

pub use field::Field;
#[allow(unused_imports)]
pub(crate) use field::Role;
pub use graph::{Edge, Graph, GraphNode, NodeKind};
pub use results::{Notice, ResultColumn, Results};
pub use run::Run;
pub use table::{Column, Scalar, Table};

/// Gives persons who are connected by any of the pointers one id: the smallest `p_id` among them.
pub fn link(p_id: &[i64], pointers: &[&[i64]]) -> Vec<i64> {
    todo!()
}
