//! The dependency graph in three notations.

mod columns;
mod drawing;
mod layers;
mod layout;
mod notation;
mod svg;

pub(super) use drawing::{Drawing, Role, Vertex};

/// The text without control characters, which none of the formats can hold.
pub(super) fn printable(text: &str) -> String {
    let is_barred = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(is_barred, " ")
}
