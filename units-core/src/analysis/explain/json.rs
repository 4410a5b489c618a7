//! An explanation for programs.

use serde_json::{Value as Json, json};

use super::{Explanation, tree::Tree};
use crate::{Scalar, analysis::shown};

impl Explanation {
    /// `{"date": …, "targets": [node, …]}`, in which each node holds its `arguments`.
    pub fn to_json(&self) -> String {
        let trees = self.trees(self.depth.unwrap_or(usize::MAX), true);
        let targets: Json = trees.iter().map(|tree| self.object(tree)).collect();
        format!("{:#}\n", json!({"date": self.date.to_string(), "targets": targets}))
    }

    fn object(&self, tree: &Tree<'_>) -> Json {
        let (node, extra, edge) = (&self.graph.nodes[tree.at], &self.extras[tree.at], tree.edge);
        let value = |value: &Scalar| match value {
            Scalar::Whole(id) if let Some(large) = self.large_ids.get(id) => json!(large),
            other => shown::json(other),
        };
        let member = |(p_id, own): &(i64, Scalar)| json!({"p_id": value(&Scalar::Whole(*p_id)), "value": value(own)});
        let mut json = json!({
            "name": node.name,
            "kind": shown::kind(node.kind),
            "date": node.date.to_string(),
            "value": node.value.as_ref().map(value).or_else(|| Some(extra.table.as_ref()?.1.clone())),
            "baseline": extra.baseline.as_ref().map(value),
            "unit": node.unit,
            "label": node.label,
            "reference": node.reference,
            "file": node.place.as_ref().map(|place| &place.0),
            "line": node.place.as_ref().map(|place| place.1),
            "reform": node.reform,
            "read": edge.and_then(|edge| edge.note.as_ref()),
            "read_as": edge.and_then(|edge| edge.value.as_ref()).map(value),
            "members": node.members.iter().map(member).collect::<Json>(),
            "repeated": tree.is_repeated,
        });
        json["arguments"] = tree.arguments.iter().map(|argument| self.object(argument)).collect();
        json
    }
}
