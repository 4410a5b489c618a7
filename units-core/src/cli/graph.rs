//! `graph`: what depends on what, with units, from no data.

use clap::{ArgAction, ArgMatches, Command};

use super::{Failure, Outcome, console, describe, options, output, request};
use crate::{Model, analysis::Diagram};

pub(super) fn command(program: &str) -> Command {
    let examples = [
        "--date 2025-01-01 --target tax__amount_y --output graph.svg",
        "--date 2025-01-01 --target tax__amount_y --format mermaid --depth 2",
    ];
    let format = "The notation [default: by the ending of --output, or else svg]";
    describe(program, "graph", "Draw the nodes that the targets need, with their units", &examples)
        .args(options::date_or_year())
        .arg(options::target())
        .arg(options::option("format", "FORMAT", format).value_parser(["svg", "dot", "mermaid"]))
        .arg(options::output("The file to write [default: standard output]"))
        .arg(options::depth())
        .arg(options::switch("no-parameters", "Leave the parameters out"))
        .arg(
            options::option(
                "fold",
                "NAMESPACE",
                "Show each of these as one box [default: each outermost one]",
            )
            .action(ArgAction::Append)
            .num_args(0..)
            .value_delimiter(',')
            .value_parser(options::name),
        )
        .args(options::law())
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    output::check(matches)?;
    let format = output::picture_format(matches);
    let write = match &*format {
        "svg" => Diagram::to_svg,
        "dot" | "gv" => Diagram::to_dot,
        "mermaid" | "mmd" => Diagram::to_mermaid,
        _ => {
            let cure = "let `--output` end in .svg, .dot or .mmd, or give `--format`";
            return Err(Failure::Call(format!("the graph's format is not clear; {cure}")));
        }
    };
    let mut diagram = Diagram::new(&request::run(model, matches)?)?
        .depth(matches.get_one("depth").copied().unwrap_or(usize::MAX))
        .parameters(!matches.get_flag("no-parameters"));
    if matches.contains_id("fold") {
        diagram = diagram.fold(options::all::<String>(matches, "fold"))?;
    }
    if matches!(&*format, "mermaid" | "mmd") {
        diagram.mermaid_notice().iter().for_each(console::note);
    }
    output::write_text(matches, &write(&diagram))
}
