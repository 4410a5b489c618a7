//! Pictures: the dependency graph in three notations, and curves.

mod chart;
mod columns;
mod diagram;
mod layers;
mod layout;
mod notation;
mod svg;

pub(super) use chart::{Chart, Curve};
pub(super) use diagram::{Diagram, Role, Vertex};

/// The text without control characters, which none of the formats can hold.
fn printable(text: &str) -> String {
    let is_barred = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(is_barred, " ")
}
