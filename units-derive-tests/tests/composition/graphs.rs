//! The inputs, the graph, and one person's values along it.

use units_core::{Graph, GraphNode, NodeKind, Scalar, prelude::*};
use units_macros::*;

use crate::statute::{contribution_rate, minimum_wage_m};
use crate::{assert_says, day, persons};

model!();

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

/// The gross wage.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, min = 0)]
fn wage_m() -> f64;

/// The contribution.
///
/// It has no ceiling.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2")]
fn contribution_m(wage_m: f64, contribution_rate: f64) -> f64 {
    wage_m * contribution_rate
}

#[policy_function(unit = CURRENCY_FLOW)]
fn excess_m(
    contribution_m: f64,
    #[given(wage_m = minimum_wage_m)]
    #[bind(contribution_m)]
    least_m: f64,
    #[der(contribution_m, wrt = wage_m)] rate: f64,
) -> f64 {
    (contribution_m - least_m) / rate
}

fn named<'a>(graph: &'a Graph, name: &str) -> Vec<&'a GraphNode> {
    graph.nodes.iter().filter(|node| node.name == name).collect()
}

#[test]
fn inputs_come_with_unit_default_and_description() {
    let inputs =
        model().at(day("2025-01-01")).currency("dm").target("excess_y_hh").inputs().unwrap();
    assert_eq!(inputs.iter().map(|it| it.name()).collect::<Vec<_>>(), ["p_id", "hh_id", "wage_m"]);
    let wage = &inputs[2];
    assert_eq!((wage.unit(), wage.description()), ("DM/month", "The gross wage."));
    assert_eq!((wage.default(), wage.min()), (Some(Scalar::Float(0.0)), Some(0.0)));
}

#[test]
fn a_graph_repeats_only_what_a_hypothesis_changes() {
    let graph = model().at(day("2025-01-01")).target("excess_m").graph().unwrap();
    let kinds = |name| named(&graph, name).iter().map(|node| node.kind).collect::<Vec<_>>();
    assert_eq!(kinds("wage_m"), [NodeKind::Input, NodeKind::Hypothesis]);
    assert_eq!(kinds("contribution_m"), [NodeKind::Formula; 2]);
    assert_eq!(kinds("statute__contribution_rate"), [NodeKind::Parameter]);
    let notes: Vec<_> =
        graph.nodes[graph.targets[0]].arguments.iter().map(|it| it.note.as_deref()).collect();
    assert_eq!(
        notes,
        [
            None,
            Some("given wage_m = statute__minimum_wage_m"),
            Some("derivative by wage_m"),
            Some("wrt")
        ]
    );
    let formula = named(&graph, "contribution_m")[0];
    assert_eq!(
        (formula.label.as_str(), formula.reference.as_deref()),
        ("The contribution.", Some("§ 2"))
    );
    assert!(formula.place.as_ref().unwrap().0.ends_with("graphs.rs"));
    assert_eq!(
        named(&graph, "statute__minimum_wage_m")[0].reference.as_deref(),
        Some("Minimum Wage Act § 1")
    );
}

#[test]
fn an_explanation_has_one_persons_values_and_their_households_members() {
    let data = persons([4, 9, 6]).with("hh_id", [1, 2, 1]).with("wage_m", [2000, 100, 1600]);
    let model = model();
    let run = model.at(day("2025-01-01")).target("excess_m_hh");
    let graph = run.explain(&data, 6).unwrap();
    let values = |name| {
        named(&graph, name).iter().map(|node| node.value.clone().unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(values("wage_m"), [Scalar::Float(1600.0), Scalar::Float(1500.0)]);
    assert_eq!(values("contribution_m"), [Scalar::Float(400.0), Scalar::Float(375.0)]);
    assert_eq!(values("excess_m_hh"), [Scalar::Float(600.0)]);
    assert_eq!(named(&graph, "excess_m")[0].arguments[2].value, Some(Scalar::Float(0.25)));
    assert_eq!(
        named(&graph, "excess_m_hh")[0].members,
        [(4, Scalar::Float(500.0)), (6, Scalar::Float(100.0))]
    );
    assert_says(&run.explain(&data, 5).unwrap_err(), &["`p_id` 5"]);
}
