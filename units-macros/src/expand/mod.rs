//! From a checked description to Rust, a file for each macro.

pub mod aggregate;
pub mod attribute;
mod built_in_names;
pub mod category;
mod condition;
mod draft;
mod edges;
pub mod fallback;
pub mod function;
mod group_ids;
pub mod input;
mod kernel;
mod lookup;
mod missing;
pub mod model;
mod node;
pub mod pivot;
pub mod rank;
mod reporting;
mod warnings;
