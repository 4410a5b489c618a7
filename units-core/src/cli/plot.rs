//! `plot`: one person's results as one input varies.

use clap::{ArgAction, ArgMatches, Command, value_parser};

use super::{Failure, Outcome, console, describe, files, options, output, request};
use crate::{
    Model,
    analysis::{Plot, PlotError},
};

pub(super) fn command(program: &str) -> Command {
    let examples = [concat!(
        "--date 2025-01-01 --input family.csv --vary wage_m=0..8000 --target net_m_hh ",
        "--set tax__rate=0.2 --output net.svg"
    )];
    let about = "Plot a household's results as one input varies, a reform beside the baseline";
    let vary = "The column or parameter on the horizontal axis, and its range";
    describe(program, "plot", about, &examples)
        .args(options::date_or_year())
        .arg(options::vary(vary))
        .arg(options::target().required(false).required_unless_present("stack"))
        .arg(
            options::option(
                "stack",
                "NAME,-NAME",
                "Components to stack beneath the curves; -NAME is subtracted",
            )
            .action(ArgAction::Append)
            .allow_hyphen_values(true)
            .value_delimiter(',')
            .value_parser(options::name),
        )
        .arg(options::output("The .svg or .csv file to write [default: standard output]"))
        .arg(
            options::option(
                "format",
                "FORMAT",
                "A picture or its points [default: by the ending of --output, or else svg]",
            )
            .value_parser(["svg", "csv"]),
        )
        .arg(options::p_id("Whose input varies and whose results are drawn [default: the first]"))
        .arg(
            options::option("steps", "N", "The number of steps from FROM to TO [default: 400]")
                .value_parser(value_parser!(u32)),
        )
        .arg(output::excel_de())
        .args(options::computation())
        .args(options::law())
        .arg(
            options::compare("Changes nothing: a reform is always drawn beside the baseline")
                .hide(true),
        )
        .args(files::options())
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    output::check(matches)?;
    let format = output::picture_format(matches);
    if !matches!(&*format, "svg" | "csv") {
        let cure = "let `--output` end in .svg or .csv, or give `--format`";
        return Err(Failure::Call(format!("the plot's format is not clear; {cure}")));
    }
    let options::Varied { name, from, to } = options::one(matches, "vary");
    let run = request::run(model, matches)?;
    let (source, others) = files::sources(matches)?;
    let bar = console::progress("computing");
    let chart = {
        let plot = Plot::new(&run.progress(console::reporter(&bar)), name, *from..=*to);
        let plot = options::all(matches, "steps").copied().fold(plot, Plot::steps);
        let plot = options::all(matches, "p-id").copied().fold(plot, Plot::p_id);
        let plot = options::all::<String>(matches, "stack").fold(plot, Plot::stack);
        plot.compute_from(source, others)
    };
    drop(bar);
    let chart = chart.map_err(|error| match error {
        PlotError::Range(message) => Failure::Call(message),
        other => other.into(),
    })?;
    files::note_all(chart.notices());
    match &*format {
        "csv" => output::write_csv(matches, &chart.to_csv()),
        _ => output::write_text(matches, &chart.to_svg()?),
    }
}
