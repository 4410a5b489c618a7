//! The graph unfolded into trees, without what the reader did not ask for.

use super::Explanation;
use crate::{Edge, GraphNode, NodeKind, Scalar, analysis::shown};

/// A node is unfolded once, or the tree could grow exponentially.
pub(super) struct Tree<'a> {
    /// The node's position in the graph.
    pub at: usize,
    pub edge: Option<&'a Edge>,
    pub is_repeated: bool,
    pub arguments: Vec<Tree<'a>>,
    /// The arguments that are left out because they are zero throughout.
    pub zeros: Vec<&'a str>,
}

struct Growth<'a> {
    explanation: &'a Explanation,
    is_shown: Vec<bool>,
    /// For each node, whether it is zero throughout.
    is_idle: Vec<bool>,
}

impl Explanation {
    pub(super) fn trees(&self, depth: usize, has_zeros: bool) -> Vec<Tree<'_>> {
        let is_shown = vec![false; self.graph.nodes.len()];
        let mut growth = Growth { explanation: self, is_shown, is_idle: self.idle_nodes() };
        // Whoever asks for a target that is zero throughout wants to know why.
        let grow = |&at: &usize| growth.grow(at, None, depth, has_zeros || growth.is_idle[at]);
        self.graph.targets.iter().map(grow).collect()
    }

    /// A node is zero throughout if it is zero or false, no reform moved it, and no amount of money
    /// from the data flows into it. The law's own figures, ages and ids do not count, and nothing
    /// flows into a formula whose `when` does not hold.
    fn idle_nodes(&self) -> Vec<bool> {
        let mut has_money: Vec<bool> = Vec::with_capacity(self.graph.nodes.len());
        let mut is_idle = Vec::with_capacity(self.graph.nodes.len());
        for (node, extra) in self.graph.nodes.iter().zip(&self.extras) {
            let is_given = matches!(node.kind, NodeKind::Input | NodeKind::StandIn);
            // What other persons contribute is in the graph only as members and as joined values.
            let is_from_others = !node.members.iter().all(|member| is_zero(&member.1));
            let is_own = extra.is_money && (is_from_others || (is_given && !is_blank(node)));
            let flows_in = |edge: &Edge| {
                let is_joined = edge.value.as_ref().is_some_and(|value| !is_zero(value));
                has_money[edge.node] || (is_joined && self.extras[edge.node].is_money)
            };
            let is_off = node.kind == NodeKind::Formula
                && node
                    .arguments
                    .iter()
                    .any(|edge| is_condition(edge) && is_blank(&self.graph.nodes[edge.node]));
            let money = is_own || (!is_off && node.arguments.iter().any(flows_in));
            let is_kept = extra.is_moved || extra.is_id || node.kind == NodeKind::Parameter;
            is_idle.push(is_blank(node) && !money && !is_kept);
            has_money.push(money);
        }
        is_idle
    }
}

fn is_condition(edge: &Edge) -> bool {
    edge.note.as_deref() == Some("when")
}

fn is_zero(value: &Scalar) -> bool {
    shown::number(value) == Some(0.0)
}

fn is_blank(node: &GraphNode) -> bool {
    node.value.as_ref().is_some_and(is_zero) && node.members.iter().all(|member| is_zero(&member.1))
}

impl<'a> Growth<'a> {
    fn grow(
        &mut self,
        at: usize,
        edge: Option<&'a Edge>,
        depth: usize,
        has_zeros: bool,
    ) -> Tree<'a> {
        let Explanation { graph, extras, is_only_changes, .. } = self.explanation;
        let node = &graph.nodes[at];
        let mut tree = Tree {
            at,
            edge,
            is_repeated: self.is_shown[at],
            arguments: Vec::new(),
            zeros: Vec::new(),
        };
        if tree.is_repeated || (depth == 0 && !node.arguments.is_empty()) {
            return tree;
        }
        self.is_shown[at] = true;
        for edge in &node.arguments {
            // A joined value or a derivative can move while the person's own value does not.
            let is_moved = extras[edge.node].is_moved || edge.value.is_some();
            if *is_only_changes && !(is_moved && extras[at].is_moved) {
                continue;
            }
            if !has_zeros && self.is_idle[edge.node] && edge.value.as_ref().is_none_or(is_zero) {
                tree.zeros.push(&graph.nodes[edge.node].name);
            } else {
                tree.arguments.push(self.grow(edge.node, Some(edge), depth - 1, has_zeros));
            }
        }
        tree
    }
}
