//! Reports and solving, from Rust.

mod law;
mod page;
mod report;
mod solve;

// The types of the groups and parameters stand at the root. This model has no nodes.
units_macros::model!();
