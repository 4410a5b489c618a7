//! An explanation for people.

use super::{Explanation, tree::Tree};
use crate::{Edge, NodeKind, Scalar, analysis::shown};

/// Longer lists of members, and of a schedule's pieces, are cut.
const MOST_LISTED: usize = 12;
/// A text that nobody asked to be longer has at most so many lines. A whole system's has a thousand.
const MOST_LINES: usize = 150;

impl Explanation {
    /// A tree for each target. Below each value stand its label, its legal reference and its place.
    pub fn to_text(&self) -> String {
        let whole = self.text_to(self.depth.unwrap_or(usize::MAX));
        let lines = whole.lines().count();
        if lines <= MOST_LINES || self.depth.is_some() || self.has_zeros || self.is_only_changes {
            return whole;
        }
        let fits = |&depth: &usize| self.text_to(depth).lines().count() <= MOST_LINES;
        let depth = (2..).take_while(fits).last().unwrap_or(1);
        match self.text_to(depth) {
            text if text == whole => whole,
            text => format!(
                "{text}\nThis is cut at a depth of {depth}, since the whole has {lines} lines. \
                 Give a greater depth, or take one of these nodes as the target.\n"
            ),
        }
    }

    fn text_to(&self, depth: usize) -> String {
        let trees = self.trees(depth, self.has_zeros);
        trees.iter().map(|tree| self.branch(tree, "")).collect::<Vec<_>>().join("\n")
    }

    fn branch(&self, tree: &Tree<'_>, indent: &str) -> String {
        let mut text = shown::printable(&self.heading(tree)) + "\n";
        let branches = tree.arguments.len() + usize::from(!tree.zeros.is_empty());
        if !tree.is_repeated {
            let stem = if branches == 0 { "   " } else { "│  " };
            let line = |line: &String| format!("{indent}{stem}{}\n", shown::printable(line));
            text.extend(self.details(tree.at).iter().map(line));
        }
        for (index, argument) in tree.arguments.iter().enumerate() {
            let (fork, stem) =
                if index + 1 == branches { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            text += &format!("{indent}{fork}{}", self.branch(argument, &format!("{indent}{stem}")));
        }
        if !tree.zeros.is_empty() {
            text += &format!("{indent}└─ zero or false throughout: {}\n", tree.zeros.join(", "));
        }
        text
    }

    /// A value in the unit of the node at a position.
    fn value(&self, value: &Scalar, at: usize) -> String {
        match value {
            Scalar::Whole(id) if let Some(large) = self.large_ids.get(id) => large.to_string(),
            _ => shown::month(value, &self.graph.nodes[at].unit)
                .unwrap_or_else(|| shown::text(value, self.extras[at].tolerance)),
        }
    }

    fn heading(&self, &Tree { at, edge, is_repeated, .. }: &Tree<'_>) -> String {
        let (node, extra) = (&self.graph.nodes[at], &self.extras[at]);
        let in_unit = |value| self.value(value, at);
        let value = node.value.as_ref().map(in_unit);
        let mut text = node.name.clone();
        text.extend(value.iter().map(|value| format!(" = {value}")));
        if !matches!(node.unit.as_str(), "" | "dimensionless") {
            text += &format!(" [{}]", node.unit);
        }
        let baseline = extra.baseline.as_ref().map(in_unit);
        let mut remarks = Vec::from_iter(match baseline {
            Some(baseline) if extra.is_moved && Some(&baseline) != value.as_ref() => {
                Some(format!("baseline {baseline}"))
            }
            None if extra.is_moved && extra.table.is_some() => Some("changed".to_owned()),
            _ if self.is_only_changes && edge.is_none() && !extra.is_moved => {
                Some("unchanged".to_owned())
            }
            _ => None,
        });
        if !matches!(node.kind, NodeKind::Formula | NodeKind::Aggregate | NodeKind::TimeVariant) {
            remarks.push(shown::kind(node.kind).to_owned());
        }
        remarks.extend((node.date != self.date).then(|| format!("at {}", node.date)));
        remarks.extend(node.reform.iter().map(|reform| format!("reform {reform}")));
        if let Some(Edge { note: Some(note), value, .. }) = edge {
            let value = value.as_ref().map(|value| format!(": {}", in_unit(value)));
            remarks.push(format!("{note}{}", value.unwrap_or_default()));
        }
        remarks.extend(is_repeated.then(|| "see above".to_owned()));
        if remarks.is_empty() { text } else { format!("{text} ({})", remarks.join("; ")) }
    }

    fn details(&self, at: usize) -> Vec<String> {
        let node = &self.graph.nodes[at];
        let member = |(p_id, value): &(i64, Scalar)| {
            let p_id = self.large_ids.get(p_id).map_or_else(|| p_id.to_string(), u64::to_string);
            format!("p_id {p_id}: {}", self.value(value, at))
        };
        let mut items: Vec<_> = node.members.iter().map(member).collect();
        items.extend(
            self.extras[at].table.iter().flat_map(|table| table.0.lines().map(str::to_owned)),
        );
        if items.len() > MOST_LISTED {
            let more = items.split_off(MOST_LISTED - 1).len();
            items.push(format!("and {more} more, which the JSON has"));
        }
        let source = Some(shown::source(node)).filter(|source| !source.is_empty());
        source.into_iter().chain(items).collect()
    }
}
