//! `report`: what the law or a reform costs, and who wins.

use std::path::PathBuf;

use clap::{ArgAction, ArgMatches, Command, value_parser};

use super::{
    Failure, Outcome, console, describe, files,
    options::{self, all, option},
    output, request,
};
use crate::{
    Model,
    analysis::{Costing, Summary},
};

pub(super) fn command(program: &str) -> Command {
    let examples = [
        "--date 2025-01-01 --input survey.csv --weight w --set tax__rate=0.2 --output reform.html",
        "--date 2025-01-01 --input survey.csv --weight w --target tax__amount_y --by region --format csv",
    ];
    let about = "Add up what the law or a reform costs, and show who wins and loses";
    let name = |name, value, help| option(name, value, help).value_parser(options::name);
    let report = [
        options::weight(),
        options::target()
            .required(false)
            .help("Nodes to add up, beside the model's revenues and spending"),
        name("income", "NAME", "The node whose distribution is described [default: the model's]"),
        name(
            "scale",
            "NAME",
            "The node or column that the income is divided by [default: the model's]",
        ),
        name("by", "NAME", "Nodes or columns to make a table by; repeats, or takes a comma list")
            .action(ArgAction::Append)
            .num_args(1..)
            .value_delimiter(','),
        options::switch(
            "only-targets",
            "Leave out the income, revenues and spending that the model declares",
        ),
    ];
    let intervals = [
        option("bootstrap", "N", "Add 95 % intervals from N draws of the sample, such as 500")
            .value_parser(value_parser!(u32).range(1..)),
        name("cluster", "NAME", "What is drawn as a whole [default: the household]")
            .requires("bootstrap"),
        name("strata", "NAME", "The node or column within whose values clusters are drawn")
            .requires("bootstrap"),
        option("seed", "N", "The seed of the draws [default: 0]")
            .value_parser(value_parser!(u64))
            .requires("bootstrap"),
    ];
    describe(program, "report", about, &examples)
        .args(options::date_or_year())
        .arg(
            option(
                "format",
                "FORMAT",
                "For people or for programs [default: by the ending of --output, or else text]",
            )
            .value_parser(["text", "csv", "json", "html"]),
        )
        .arg(options::output("A .html, .xlsx, .csv, .json or .txt file [default: standard output]"))
        .arg(options::switch("units", "Changes nothing: a report always has its units").hide(true))
        .arg(output::excel_de())
        .args(options::computation())
        .args(report.map(|option| option.help_heading("Report")))
        .args(intervals.map(|option| option.help_heading("Intervals")))
        .args(files::options())
        .arg(files::split_by())
        .args(options::law())
        .arg(
            options::compare("Changes nothing: a reform is always compared with the baseline")
                .hide(true),
        )
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    let (format, path) =
        (matches.get_one::<String>("format"), matches.get_one::<PathBuf>("output"));
    if let Some(path) = path {
        let ending = options::extension(path);
        let known = Summary::writer(path);
        match format.map(|format| if format == "text" { "txt" } else { format }) {
            None => known.map(drop).map_err(|error| Failure::Call(error.to_string()))?,
            Some(format) if known.is_ok() && format != ending => {
                return Err(Failure::Call(format!(
                    "`--output` ends in .{ending}, but `--format` asks for another format; leave it out"
                )));
            }
            Some(_) => {}
        }
    }
    output::check(matches)?;
    let run = request::run(model, matches)?;
    let (source, others) = files::sources(matches)?;
    let bar = console::progress("computing");
    let summary = {
        let mut costing = Costing::new(&run.progress(console::reporter(&bar)))
            .declared(!matches.get_flag("only-targets"));
        type Setter<'a> = fn(Costing<'a>, String) -> Costing<'a>;
        let setters: [(_, Setter<'_>); 6] = [
            ("weight", Costing::weight),
            ("income", Costing::income),
            ("scale", Costing::scale),
            ("by", Costing::by),
            ("cluster", Costing::cluster),
            ("strata", Costing::strata),
        ];
        for (name, set) in setters {
            costing = all::<String>(matches, name).cloned().fold(costing, set);
        }
        costing = all(matches, "bootstrap").copied().fold(costing, Costing::bootstrap);
        all(matches, "seed").copied().fold(costing, Costing::seed).compute_from(source, others)
    };
    drop(bar);
    let summary = summary?;
    summary.notices().iter().for_each(console::note);
    let write = match (format.map(String::as_str), path) {
        (None, Some(path)) if options::extension(path) != "csv" => return Ok(summary.save(path)?),
        (None, Some(_)) | (Some("csv"), _) => return output::write_csv(matches, &summary.to_csv()),
        (Some("json"), _) => Summary::to_json,
        (Some("html"), _) => Summary::to_html,
        _ => Summary::to_text,
    };
    output::write_text(matches, &write(&summary))
}
