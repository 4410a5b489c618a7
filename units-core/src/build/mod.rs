//! What a model's `build.rs` calls: it checks every date of every parameter, and embeds them.

mod codegen;
mod folder;
mod registry;

pub use registry::Registry;
