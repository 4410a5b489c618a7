//! Which nodes a picture of the graph shows, and what it says of each.

use std::collections::{HashMap, HashSet};

use super::{
    draw::{Drawing, Role, Vertex},
    shown,
};
use crate::{
    Date, Error, Graph, GraphNode, NodeKind, Run, ValueType,
    vocabulary::{list, nearest, suggestion},
};

/// Mermaid refuses a flowchart with more arrows than this, or with a longer text.
const MOST_MERMAID_EDGES: usize = 500;
const LONGEST_MERMAID_TEXT: usize = 50_000;

/// A picture of the nodes that a run's targets need, with their units.
#[derive(Clone, Debug)]
#[must_use]
pub struct Diagram {
    graph: Graph,
    title: String,
    date: Date,
    depth: usize,
    has_parameters: bool,
    /// The namespaces that are one box each.
    folded: Vec<String>,
}

impl Diagram {
    /// The whole graph of a run. It needs no data.
    pub fn new(run: &Run<'_>) -> Result<Self, Error> {
        let (graph, title) = (run.graph()?, shown::title(run));
        Ok(Self {
            graph,
            title,
            date: run.date,
            depth: usize::MAX,
            has_parameters: true,
            folded: Vec::new(),
        })
    }

    /// Goes only so many steps back from the targets.
    pub fn depth(self, depth: usize) -> Self {
        Self { depth, ..self }
    }

    /// Shows the parameters, as by default, or leaves them out.
    pub fn parameters(self, has_parameters: bool) -> Self {
        Self { has_parameters, ..self }
    }

    /// Shows each of these namespaces as one box; with no name, each outermost one. The targets
    /// keep their own boxes.
    pub fn fold(
        mut self,
        namespaces: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, Error> {
        let known: Vec<_> = (1..)
            .map(|level| self.namespaces(level))
            .take_while(|it| !it.is_empty())
            .flatten()
            .collect();
        let before = self.folded.len();
        for name in namespaces {
            let name = name.as_ref().trim_end_matches('_');
            if !known.iter().any(|known| known == name) {
                let cure = match (nearest(name, &known), self.namespaces(1)) {
                    (None, outermost) if !outermost.is_empty() => {
                        format!("; it has {}", list(outermost))
                    }
                    (near, _) => suggestion(near),
                };
                return Err(Error::Request(format!("the graph has no namespace `{name}`{cure}")));
            }
            self.folded.push(name.to_owned());
        }
        if self.folded.len() == before {
            self.folded.extend(self.namespaces(1));
        }
        Ok(self)
    }

    /// The text of an SVG file.
    pub fn to_svg(&self) -> String {
        self.drawing().to_svg()
    }

    /// The graph in Graphviz's DOT language.
    pub fn to_dot(&self) -> String {
        self.drawing().to_dot()
    }

    /// The graph as a Mermaid flowchart, made smaller if Mermaid would refuse it.
    pub fn to_mermaid(&self) -> String {
        self.for_mermaid().0
    }

    /// How the flowchart was made smaller, if it was.
    pub fn mermaid_notice(&self) -> Option<String> {
        self.for_mermaid().1
    }

    /// Folds the innermost namespaces first, and then goes fewer steps back.
    fn for_mermaid(&self) -> (String, Option<String>) {
        let mut smaller = self.clone();
        let mut level = (1..).take_while(|&level| !self.namespaces(level).is_empty()).count();
        let mut how = None;
        loop {
            let drawing = smaller.drawing();
            let text = drawing.to_mermaid();
            let fits =
                drawing.edges.len() <= MOST_MERMAID_EDGES && text.len() <= LONGEST_MERMAID_TEXT;
            if fits || smaller.depth == 0 {
                let notice = |how| {
                    format!(
                        "Mermaid draws at most {MOST_MERMAID_EDGES} arrows and {LONGEST_MERMAID_TEXT} \
                     characters, so {how}; SVG and DOT have no limit"
                    )
                };
                return (text, how.map(notice));
            }
            if level > 0 {
                smaller.folded.extend(self.namespaces(level));
                level -= 1;
                how = Some("namespaces are folded".to_owned());
            } else {
                let deepest = depths(&self.graph).into_iter().max().unwrap_or(0);
                smaller.depth = smaller.depth.min(deepest).saturating_sub(1);
                how = Some(format!("the graph is folded and cut at the depth {}", smaller.depth));
            }
        }
    }

    /// The graph's namespaces that have so many parts.
    fn namespaces(&self, level: usize) -> Vec<String> {
        let of = |node: &GraphNode| {
            let (end, _) = node.name.match_indices("__").nth(level - 1)?;
            Some(node.name[..end].to_owned())
                .filter(|name| !name.contains(|c: char| !c.is_alphanumeric() && c != '_'))
        };
        let mut names: Vec<_> = self.graph.nodes.iter().filter_map(of).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// The outermost folded namespace that a node is in.
    fn fold_of(&self, node: &GraphNode) -> Option<&str> {
        let holds = |namespace: &&String| {
            node.name.strip_prefix(*namespace).is_some_and(|rest| rest.starts_with("__"))
        };
        self.folded.iter().filter(holds).min_by_key(|namespace| namespace.len()).map(String::as_str)
    }

    fn drawing(&self) -> Drawing {
        let (graph, depths) = (&self.graph, depths(&self.graph));
        // Each box with the nodes in it.
        let (mut boxes, mut folds) = (Vec::new(), HashMap::<_, Vec<_>>::new());
        for (index, (node, &depth)) in graph.nodes.iter().zip(&depths).enumerate() {
            let is_unwanted = node.kind == NodeKind::Parameter && !self.has_parameters;
            match self.fold_of(node).filter(|_| depth > 0) {
                _ if depth > self.depth || (is_unwanted && depth > 0) => {}
                Some(namespace) => folds.entry(namespace).or_default().push(index),
                None => boxes.push((vertex(graph, node, depth == 0, self.date), vec![index])),
            }
        }
        boxes.extend(folds.into_iter().map(|(name, nodes)| (folded(name, nodes.len()), nodes)));
        // Namespaces can read each other, so a box stands where its nodes do on average.
        boxes
            .sort_by_cached_key(|(_, nodes)| (nodes.iter().sum::<usize>() / nodes.len(), nodes[0]));

        let mut box_of = vec![None; graph.nodes.len()];
        for (at, (_, nodes)) in boxes.iter().enumerate() {
            nodes.iter().for_each(|&node| box_of[node] = Some(at));
        }
        let (mut edges, mut seen) = (Vec::new(), HashSet::new());
        for (to, (_, nodes)) in boxes.iter().enumerate() {
            let arguments = nodes.iter().flat_map(|&node| &graph.nodes[node].arguments);
            let arrows = arguments.filter_map(|edge| Some((box_of[edge.node]?, to)));
            edges.extend(arrows.filter(|&(from, to)| from != to && seen.insert((from, to))));
        }
        let vertices = boxes.into_iter().map(|(vertex, _)| vertex).collect();
        Drawing { title: self.title.clone(), vertices, edges }
    }
}

fn folded(namespace: &str, nodes: usize) -> Vertex {
    let details = vec![format!("namespace, {}", shown::counted(nodes, "node"))];
    Vertex { name: namespace.to_owned(), details, tooltip: String::new(), role: Role::Derived }
}

/// Each node's fewest steps from a target.
fn depths(graph: &Graph) -> Vec<usize> {
    let mut depths = vec![usize::MAX; graph.nodes.len()];
    graph.targets.iter().for_each(|&target| depths[target] = 0);
    for (index, node) in graph.nodes.iter().enumerate().rev() {
        for edge in &node.arguments {
            depths[edge.node] = depths[edge.node].min(depths[index].saturating_add(1));
        }
    }
    depths
}

fn vertex(graph: &Graph, node: &GraphNode, is_target: bool, date: Date) -> Vertex {
    let mut details = vec![match node.value_type {
        Some(ValueType::Flag) => "true or false".to_owned(),
        Some(ValueType::Category(_)) => "category".to_owned(),
        _ => node.unit.clone(),
    }];
    details.extend((node.date != date).then(|| format!("at {}", node.date)));
    details.extend(node.reform.iter().map(|reform| format!("reform {reform}")));
    details.extend((node.kind == NodeKind::Hypothesis).then(|| "replaced by `given`".to_owned()));
    for edge in &node.arguments {
        let name = graph.nodes[edge.node].name.rsplit("__").next().unwrap_or_default();
        details.extend(match edge.note.as_deref() {
            // A name's suffix says as much.
            None | Some("group") => None,
            Some(word) if !word.contains(' ') => Some(format!("{word} {name}")),
            // Each node that a condition names has the condition as its note.
            Some(condition) if condition.starts_with("when ") || condition.starts_with("via ") => {
                Some(condition.to_owned())
            }
            Some(phrase) => Some(format!("{name}, {phrase}")),
        });
    }
    details.dedup();
    details.retain(|detail| !detail.is_empty());
    let role = match node.kind {
        _ if is_target => Role::Target,
        NodeKind::Input | NodeKind::Default | NodeKind::StandIn => Role::Input,
        NodeKind::Parameter | NodeKind::PolicyDate => Role::Parameter,
        NodeKind::Formula => Role::Formula,
        NodeKind::Aggregate
        | NodeKind::Pivot
        | NodeKind::Rank
        | NodeKind::TimeVariant
        | NodeKind::Window
        | NodeKind::Otherwise
        | NodeKind::Hypothesis => Role::Derived,
    };
    Vertex { name: node.name.clone(), details, tooltip: shown::source(node), role }
}
