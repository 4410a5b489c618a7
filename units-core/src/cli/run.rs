//! `run`: the targets for everybody in a file.

use std::path::PathBuf;

use clap::{ArgAction, ArgMatches, Command};

use super::{Outcome, console, describe, files, options, output, request};
use crate::{
    Model,
    data::{self, CsvSink, FileSink, Output, Sink, Source},
};

pub(super) fn command(program: &str) -> Command {
    let examples = [
        "--date 2025-01-01 --input people.csv --target tax__amount_y,benefit__amount_m_hh",
        "--date 2025-01-01 --input people.csv --target tax__amount_y --reform flat.yaml --compare",
        "--date 2025-01-01 --input p.dta --join h.dta --map map.yaml --keep weight --target tax__amount_y",
    ];
    let keep = options::option("keep", "COLUMN", "Columns of the data to carry into the results")
        .action(ArgAction::Append)
        .num_args(1..)
        .value_delimiter(',')
        .value_parser(options::name);
    describe(program, "run", "Compute the targets for everybody in a file", &examples)
        .args(options::date_or_year())
        .arg(options::target())
        .arg(options::output(
            "A .csv, .parquet, .xlsx or .dta file [default: CSV on standard output]",
        ))
        .arg(options::switch("units", "Tag each column of the results with its unit"))
        .arg(options::switch(
            "units-in-names",
            "Like --units, but Parquet has the tags in its column names, where pandas keeps them",
        ))
        .arg(output::excel_de())
        .arg(keep)
        .arg(
            options::option("per", "GROUP", "One row for each group, such as hh, under its id")
                .value_parser(options::name),
        )
        .args(options::computation())
        .args(files::options())
        .arg(files::split_by())
        .args(options::law())
        .arg(options::compare("Add <target>__baseline and <target>__change"))
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    let path = matches.get_one::<PathBuf>("output");
    path.map_or(Ok(()), |path| Output::check_name(path)).map_err(files::wrong_call)?;
    output::check(matches)?;
    let run = request::run(model, matches)?;
    let compares = request::compares(&run, matches, "compare");
    let (source, others) = files::sources(matches)?;
    let source = source.keep(options::all::<String>(matches, "keep"));
    let source = options::all::<String>(matches, "per").fold(source, Source::per);
    let (mut file, mut stdout) =
        (path.map(FileSink::create).transpose()?, CsvSink::new(console::Stdout::new()));

    let bar = console::progress("reading");
    let (is_split, report) = (matches.contains_id("split-by"), console::reporter(&bar));
    // Nobody knows how many batches there will be, so a split run counts its rows instead.
    let run = run.compare(compares).progress(|done, total| {
        if !is_split {
            bar.set_message("computing");
            report(done, total);
        }
    });
    let (mut rows, mut printed) = (0, Ok(()));
    let outcome = data::stream(&run, source, others, &mut |output: Output| {
        rows += output.results().rows();
        if is_split {
            bar.set_message(format!("{rows} rows"));
        } else {
            bar.suspend(|| files::note_all(output.results().notices()));
            bar.set_message("writing");
        }
        let output = output
            .units(matches.get_flag("units"))
            .units_in_names(matches.get_flag("units-in-names"))
            .excel_de(matches.get_flag("excel-de"));
        let Some(file) = &mut file else {
            bar.finish_and_clear();
            return stdout.take(output).inspect_err(|error| printed = Err(error.io_kind()));
        };
        file.take(output)
    });
    if let Err(Some(kind)) = printed {
        return console::printed(Err(kind.into()));
    }
    let notices = outcome?;
    if is_split {
        bar.suspend(|| files::note_all(&notices));
    }
    Ok(file.map_or(Ok(()), FileSink::finish)?)
}
