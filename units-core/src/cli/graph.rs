//! `graph`: what depends on what, with units, from no data.

use std::path::PathBuf;

use clap::{ArgMatches, Command};

use super::{
    Failure, Outcome, describe,
    draw::{Diagram, Role, Vertex},
    files, options, request,
};
use crate::{Date, Graph, GraphNode, Model, NodeKind, ValueType};

pub(super) fn command(program: &str) -> Command {
    let examples = [
        "--date 2025-01-01 --target tax__amount_y --output graph.svg",
        "--date 2025-01-01 --target tax__amount_y --format mermaid --depth 2",
    ];
    let format = "The notation [default: by the ending of --output, or else svg]";
    describe(program, "graph", "Draw the nodes that the targets need, with their units", &examples)
        .args([options::date(), options::target()])
        .arg(options::option("format", "FORMAT", format).value_parser(["svg", "dot", "mermaid"]))
        .arg(options::output("The file to write [default: standard output]"))
        .arg(options::depth())
        .arg(options::switch("no-parameters", "Leave the parameters out"))
        .args(options::law())
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    let ending = matches.get_one::<PathBuf>("output").map(|path| options::extension(path));
    let format = matches.get_one::<String>("format").or(ending.as_ref());
    let write = match format.map_or("svg", String::as_str) {
        "svg" => Diagram::to_svg,
        "dot" | "gv" => Diagram::to_dot,
        "mermaid" | "mmd" => Diagram::to_mermaid,
        _ => {
            let cure = "let `--output` end in .svg, .dot or .mmd, or give `--format`";
            return Err(Failure::Call(format!("the graph's format is not clear; {cure}")));
        }
    };
    let graph = request::run(model, matches)?.graph()?;
    files::write_text(matches, &write(&diagram(&graph, matches)))
}

fn diagram(graph: &Graph, matches: &ArgMatches) -> Diagram {
    let limit = matches.get_one("depth").copied().unwrap_or(usize::MAX);
    let has_parameters = !matches.get_flag("no-parameters");
    let mut diagram = Diagram { title: request::title(matches), ..Diagram::default() };
    let mut vertex_of = vec![None; graph.nodes.len()];
    for (index, (node, depth)) in graph.nodes.iter().zip(depths(graph)).enumerate() {
        if depth > limit || (node.kind == NodeKind::Parameter && !has_parameters && depth > 0) {
            continue;
        }
        let own = diagram.vertices.len();
        vertex_of[index] = Some(own);
        diagram.vertices.push(vertex(graph, node, depth == 0, *options::one(matches, "date")));
        let arguments = node.arguments.iter().filter_map(|edge| vertex_of[edge.node]);
        for argument in arguments {
            if !diagram.edges.contains(&(argument, own)) {
                diagram.edges.push((argument, own));
            }
        }
    }
    diagram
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
            Some(phrase) => Some(format!("{name}, {phrase}")),
        });
    }
    details.retain(|detail| !detail.is_empty());
    let role = match node.kind {
        _ if is_target => Role::Target,
        NodeKind::Input | NodeKind::Default | NodeKind::StandIn => Role::Input,
        NodeKind::Parameter | NodeKind::PolicyDate => Role::Parameter,
        NodeKind::Formula => Role::Formula,
        NodeKind::Aggregate | NodeKind::Pivot | NodeKind::TimeVariant | NodeKind::Hypothesis => {
            Role::Derived
        }
    };
    Vertex { name: node.name.clone(), details, tooltip: super::explain::source(node), role }
}
