//! Reports and solving, from Rust.

mod explain;
mod law;
mod noise;
mod page;
mod report;
mod solve;

// The types of the groups and parameters stand at the root. This model has no nodes.
units_macros::model!();
