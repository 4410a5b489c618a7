//! The loops into which bodies are compiled.

pub mod cells;
pub mod columns;
pub mod rows;
