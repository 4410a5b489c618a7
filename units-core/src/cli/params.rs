//! `params`: the parameters in force, in the run currency.

use clap::{Arg, ArgMatches, Command};

use super::{Outcome, console, describe, options, request};
use crate::{Model, analysis::ParameterList};

pub(super) fn command(program: &str) -> Command {
    let examples = ["--date 2025-01-01", "--date 2025-01-01 tax__rate benefit --format json"];
    describe(program, "params", "Show the parameters in force, with unit and reference", &examples)
        .arg(options::date())
        .arg(
            Arg::new("names")
                .value_name("NAME")
                .help("Parameters or whole namespaces [default: all]")
                .num_args(1..)
                .value_delimiter(',')
                .value_parser(options::name),
        )
        .arg(options::text_or_json())
        .args(options::law())
        .arg(options::compare("Show the baseline of each value that the reform changes"))
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    let run = request::run(model, matches)?;
    let compares = request::compares(&run, matches, "compare");
    let run = run.compare(compares);
    let list = ParameterList::new(&run, options::all::<String>(matches, "names"))?;
    if list.is_empty() {
        console::note(format_args!("none of these parameters is in force on {}", run.date));
    }
    console::print(&if options::wants_json(matches) { list.to_json() } else { list.to_text() })
}
