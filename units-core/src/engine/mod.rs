//! Plans a run and evaluates it, block by block, on all cores.

mod compute;
mod evaluate;
mod explain;
mod field;
mod graph;
mod ids;
mod link;
#[cfg(feature = "cli-csv")]
mod listing;
mod load;
mod memory;
mod op;
mod parallel;
mod plan;
mod request;
mod results;
mod run;
mod table;

#[cfg(feature = "parquet")]
pub(crate) use evaluate::catch::catch;
pub use field::Field;
pub use graph::{Edge, Graph, GraphNode, NodeKind};
pub use link::link;
#[cfg(feature = "arrow")]
pub(crate) use memory::pages::prefer_large;
#[cfg(any(feature = "csv", feature = "arrow"))]
pub(crate) use parallel::map_if;
pub use results::{Notice, ResultColumn, Results};
pub use run::Run;
pub use table::{Column, Scalar, Table};
