//! `explain`: how one person's result came about.

use clap::{ArgMatches, Command};

use super::{Outcome, console, describe, files, options, request};
use crate::{Model, analysis::Explanation};

pub(super) fn command(program: &str) -> Command {
    let examples = ["--date 2025-01-01 --input people.csv --p-id 7 --target tax__amount_y"];
    let about = "Show how one person's result comes about, with values, units and sources";
    describe(program, "explain", about, &examples)
        .args(options::date_or_year())
        .args([options::p_id("The person").required(true), options::target()])
        .args([options::text_or_json(), options::depth()])
        .arg(options::switch("zeros", "Unfold the branches that are zero throughout too"))
        .args(options::computation())
        .args(options::law())
        .arg(options::compare("Show the baseline of each value that the reform changes"))
        .arg(options::switch("changed", "Show only what the reform moved").help_heading("Reforms"))
        .args(files::options())
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    let run = request::run(model, matches)?;
    let is_only_changes = request::compares(&run, matches, "changed");
    let compares = is_only_changes || request::compares(&run, matches, "compare");
    let run = run.compare(compares);
    let data = files::read(&run, matches)?;
    let explanation = Explanation::from_data(&run, &data, *options::one(matches, "p-id"))?
        .changed(is_only_changes)
        .zeros(matches.get_flag("zeros"));
    let explanation = options::all(matches, "depth").copied().fold(explanation, Explanation::depth);
    files::note_all(explanation.notices());
    let is_json = options::wants_json(matches);
    console::print(&if is_json { explanation.to_json() } else { explanation.to_text() })
}
