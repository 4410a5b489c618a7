//! Values, nodes and runs as they are shown and compared.

use crate::{
    GraphNode, Model, NodeKind, Run, Scalar,
    model::Key,
    vocabulary::{Unit, tolerance::Tolerance},
};

/// The tolerance of a node's numbers. A name that is no node has the finer one.
pub(super) fn tolerance(model: &Model, name: &str) -> Tolerance {
    let column = model.meanings(name).pop().and_then(|key| model.column_type(key));
    Tolerance::of(column.map_or(Unit::ONE, |it| it.0))
}

/// A value for people, with the digits that it has in a CSV file of results.
pub(super) fn text(value: &Scalar, tolerance: Tolerance) -> String {
    match *value {
        Scalar::Float(number) => tolerance.shortest(number).to_string(),
        _ => value.to_string(),
    }
}

/// Whether two numbers differ by no more than binary noise, as in a formula's comparison.
pub(super) fn is_equal(a: f64, b: f64, tolerance: Tolerance) -> bool {
    let (low, high) = tolerance.between(a, b);
    (low..=high).contains(&a)
}

/// A count with its noun: `1 person`, `1,200 persons`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count as f64, 0), if count == 1 { "" } else { "s" })
}

/// A number with commas between its thousands. One that rounds to zero has no sign.
pub(super) fn grouped(number: f64, decimals: usize) -> String {
    let mut text = format!("{:.decimals$}", number.abs());
    let whole = text.find('.').unwrap_or(text.len());
    for at in (1..whole).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    let is_zero = !text.contains(|c| matches!(c, '1'..='9'));
    if number < 0.0 && !is_zero { format!("-{text}") } else { text }
}

/// A calendar month as its text, like `2010-01`, if that is the unit which the tag names.
pub(super) fn month(value: &Scalar, tag: &str) -> Option<String> {
    let Scalar::Whole(count) = *value else { return None };
    Unit::point_of_tag(tag)?.point_text(count)
}

/// A number as it is, and a flag as 0 or 1.
pub(super) fn number(value: &Scalar) -> Option<f64> {
    match *value {
        Scalar::Float(number) => Some(number),
        Scalar::Whole(number) => Some(number as f64),
        Scalar::Flag(flag) => Some(flag.into()),
        Scalar::Category(_) | Scalar::Date(_) => None,
    }
}

/// A node's label, legal reference and place, as far as it has them.
pub(super) fn source(node: &GraphNode) -> String {
    let reference = node.reference.clone().filter(|text| !node.label.contains(text.as_str()));
    let parts = [Some(node.label.clone()), reference, place(node)];
    let parts: Vec<_> = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect();
    parts.join(" | ").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn place(node: &GraphNode) -> Option<String> {
    node.place.as_ref().map(|(file, line)| format!("{file}:{line}"))
}

/// What a node is, in the first words of its description. A derived node has its source's.
pub(super) fn short_label(model: &Model, key: Key, longest: usize) -> String {
    let description = model.description(Key::written(key.node)).replace('`', "");
    let line = description.lines().next().unwrap_or_default();
    // A label can begin with its paragraph, as in `§ 1: the tax`.
    let line =
        line.split_once(": ").filter(|_| line.starts_with('§')).map_or(line, |parts| parts.1);
    let label = line.split(": ").next().unwrap_or_default().trim_end_matches('.');
    match label.char_indices().nth(longest) {
        Some((end, _)) => {
            format!("{}…", label[..end].rsplit_once(' ').map_or(&label[..end], |it| it.0))
        }
        None => label.to_owned(),
    }
}

/// The name of a target's column in the results of a comparison.
pub(super) fn baseline_of(target: &str) -> String {
    format!("{target}__baseline")
}

/// The node and the word `change` or `baseline`, if the name is that of a comparison's column.
pub(super) fn compared<'n>(model: &Model, name: &'n str) -> Option<(&'n str, &'n str)> {
    let parts = name.rsplit_once("__").filter(|(_, side)| matches!(*side, "change" | "baseline"));
    parts.filter(|_| !model.knows(name))
}

/// A picture's title: the date and the reforms.
pub(super) fn title(run: &Run<'_>) -> String {
    let (title, reforms) = (format!("Law of {}", run.date_in_words()), run.amendments());
    if reforms.is_empty() { title } else { format!("{title}, reform: {}", reforms.join(", ")) }
}

/// A value for programs. JSON has no infinity, so that is text.
pub(super) fn json(value: &Scalar) -> serde_json::Value {
    match value {
        Scalar::Float(number) if number.is_finite() => (*number).into(),
        Scalar::Whole(number) => (*number).into(),
        Scalar::Flag(flag) => (*flag).into(),
        other => other.to_string().into(),
    }
}

pub(super) fn kind(kind: NodeKind) -> &'static str {
    match kind {
        NodeKind::Input => "input",
        NodeKind::Default => "default",
        NodeKind::StandIn => "stand-in column",
        NodeKind::Parameter => "parameter",
        NodeKind::PolicyDate => "policy date",
        NodeKind::Formula => "formula",
        NodeKind::Aggregate => "aggregate",
        NodeKind::Pivot => "pivot",
        NodeKind::Rank => "rank",
        NodeKind::TimeVariant => "time variant",
        NodeKind::Hypothesis => "hypothesis",
        NodeKind::Window => "window",
        NodeKind::Otherwise => "not in force",
    }
}

/// Whether a terminal acts on a character: a control character, or one that turns the text round.
pub(crate) fn is_command(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text on one line, without the characters that a terminal acts on or that XML cannot hold.
pub(super) fn printable(text: &str) -> String {
    text.replace(
        |c| is_command(c) || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}'),
        " ",
    )
}

/// Text for an element of HTML or SVG.
pub(super) fn for_markup(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Text as a cell of a CSV file. An apostrophe keeps a spreadsheet from taking it for a formula.
pub(super) fn csv_cell(text: &str) -> String {
    let mut cell = printable(text);
    if cell.trim_start().starts_with(['=', '+', '-', '@'])
        && !cell.parse().is_ok_and(f64::is_finite)
    {
        cell.insert(0, '\'');
    }
    if cell.contains([',', ';', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_is_never_a_formula_and_never_two_cells() {
        let cells = ["=1+1", " @x", "-2", "-2+A1", "a, \"b\"", "a\r\n\u{1b}", "Köln"].map(csv_cell);
        assert_eq!(cells, ["'=1+1", "' @x", "-2", "'-2+A1", "\"a, \"\"b\"\"\"", "a   ", "Köln"]);
    }
}
