//! How one person's results came about.

mod json;
mod text;
mod tree;

use std::collections::HashMap;

use serde_json::Value as Json;

use super::shown;
use crate::{
    Date, Error, Graph, GraphNode, Notice, Run, Scalar, Table,
    data::{Data, DataError},
    model::Role,
    vocabulary::tolerance::Tolerance,
};

/// One person's results with all that they were computed from: values, units and sources.
///
/// If the run compares, each value that the reform moved has its baseline beside it.
#[derive(Clone, Debug)]
#[must_use]
pub struct Explanation {
    graph: Graph,
    date: Date,
    /// For each node of the graph.
    extras: Vec<Extra>,
    /// The ids that are too large for the graph, by the numbers that stand in for them.
    large_ids: HashMap<i64, u64>,
    depth: Option<usize>,
    is_only_changes: bool,
    has_zeros: bool,
}

/// What the graph does not say of a node.
#[derive(Clone, Debug)]
struct Extra {
    /// A dict, schedule or rounding rule, as text and as JSON.
    table: Option<(String, Json)>,
    baseline: Option<Scalar>,
    /// Whether the reform changed its value, or brought it into the graph.
    is_moved: bool,
    is_money: bool,
    is_id: bool,
    tolerance: Tolerance,
}

impl Explanation {
    /// Explains a run's targets for one person in plain columns.
    pub fn new(run: &Run<'_>, persons: &Table, p_id: i64) -> Result<Self, Error> {
        Self::of(run, |run| run.explain(persons, p_id))
    }

    /// Explains a run's targets for one person in data that was read for the run.
    pub fn from_data(run: &Run<'_>, data: &Data, p_id: u64) -> Result<Self, DataError> {
        let mut explanation = Self::of(run, |run| data.explain(run, p_id))?;
        let wholes = |node: &GraphNode| {
            let read = node.arguments.iter().filter_map(|edge| edge.value.as_ref());
            let values = node.value.iter().chain(read).chain(node.members.iter().map(|it| &it.1));
            let wholes =
                values.filter_map(|it| if let Scalar::Whole(it) = it { Some(*it) } else { None });
            wholes.chain(node.members.iter().map(|it| it.0)).collect::<Vec<_>>()
        };
        let original = |id: i64| Some((id, data.original_id(id).try_into().ok()?));
        let ids = explanation.graph.nodes.iter().flat_map(wholes);
        explanation.large_ids = ids.filter_map(original).collect();
        Ok(explanation)
    }

    fn of<E: From<Error>>(
        run: &Run<'_>,
        explain: impl Fn(&Run<'_>) -> Result<Graph, E>,
    ) -> Result<Self, E> {
        let graph = explain(&run.clone().compare(false))?;
        let mut extras = extras(run, &graph)?;
        if run.compare {
            let run = run.baseline();
            let baseline = explain(&run)?;
            let tables = self::extras(&run, &baseline)?;
            let (now, before) = (positions(&graph), positions(&baseline));
            for (key, positions) in &now {
                // Hypotheses repeat a name, in the same order.
                let others = before.get(key).filter(|others| others.len() == positions.len());
                for (rank, &at) in positions.iter().enumerate() {
                    let (node, extra) = (&graph.nodes[at], &mut extras[at]);
                    let other = others.map(|others| others[rank]);
                    extra.baseline = other.and_then(|other| baseline.nodes[other].value.clone());
                    extra.is_moved = other.is_none_or(|other| {
                        differs(node, &baseline.nodes[other], extra.tolerance)
                            || extra.table != tables[other].table
                    });
                }
            }
        }
        Ok(Self {
            graph,
            date: run.date,
            extras,
            large_ids: HashMap::new(),
            depth: None,
            is_only_changes: false,
            has_zeros: false,
        })
    }

    /// Goes so many steps back from the targets. Without it, a very long text is cut, and says so.
    pub fn depth(self, depth: usize) -> Self {
        Self { depth: Some(depth), ..self }
    }

    /// Shows only what the reform moved. The run must compare.
    pub fn changed(self, is_only_changes: bool) -> Self {
        Self { is_only_changes, ..self }
    }

    /// Unfolds the branches that are zero throughout, of which the text gives only the names by
    /// default. JSON always has them.
    pub fn zeros(self, has_zeros: bool) -> Self {
        Self { has_zeros, ..self }
    }

    /// What was done with the data that its user should know.
    pub fn notices(&self) -> &[Notice] {
        &self.graph.notices
    }
}

fn extras(run: &Run<'_>, graph: &Graph) -> Result<Vec<Extra>, Error> {
    let (model, catalog) = (run.model, run.catalog()?);
    let extra = |node: &GraphNode| {
        let listing = node
            .value
            .is_none()
            .then(|| catalog.listing(&node.name, node.date, run.currency.as_deref()));
        let key = model.meanings(&node.name).pop();
        Extra {
            table: listing.and_then(Result::ok).map(|mut it| (it.text, it.json["value"].take())),
            is_money: key
                .and_then(|key| model.column_type(key))
                .is_some_and(|it| it.0.has_currency()),
            is_id: key.is_some_and(|key| model.role(key) != Role::Plain),
            tolerance: shown::tolerance(model, &node.name),
            baseline: None,
            is_moved: false,
        }
    };
    Ok(graph.nodes.iter().map(extra).collect())
}

/// The positions of the nodes with each name and date.
fn positions(graph: &Graph) -> HashMap<(&str, Date), Vec<usize>> {
    let mut positions = HashMap::<_, Vec<_>>::new();
    for (at, node) in graph.nodes.iter().enumerate() {
        positions.entry((node.name.as_str(), node.date)).or_default().push(at);
    }
    positions
}

/// Whether two nodes differ by more than binary noise, by the rule for a target's `__change`.
fn differs(node: &GraphNode, other: &GraphNode, tolerance: Tolerance) -> bool {
    fn values(node: &GraphNode) -> impl Iterator<Item = &Scalar> {
        node.value.iter().chain(node.members.iter().map(|member| &member.1))
    }
    let is_same = |pair: (&Scalar, &Scalar)| match pair {
        (&Scalar::Float(a), &Scalar::Float(b)) => shown::is_equal(a, b, tolerance),
        (a, b) => a == b,
    };
    values(node).count() != values(other).count() || !values(node).zip(values(other)).all(is_same)
}
