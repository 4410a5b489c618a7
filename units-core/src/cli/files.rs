//! The files that the options name.

use std::{
    error::Error,
    io::{self, Write},
    path::{Path, PathBuf},
};

use clap::{Arg, ArgAction, ArgMatches, value_parser};

use super::{
    Failure, Outcome, console,
    options::{self, all, option},
};
use crate::{
    Date, Run,
    data::{CsvOptions, Data, DataError, Source, write_atomically},
};

/// The options of every command that reads data.
pub(super) fn options() -> [Arg; 5] {
    let input = "A CSV or Parquet file with one row for each person; - is standard input";
    [
        option("input", "FILE", input).value_parser(value_parser!(PathBuf)).required(true),
        option("input-at", "DATE=FILE", "The data that shifted arguments read at a date; repeats")
            .value_parser(dated_file)
            .action(ArgAction::Append),
        option("decimal", "point|comma", "A CSV file's decimal mark [default: detected]"),
        option("delimiter", "CHAR|tab", "What stands between its cells [default: detected]"),
        option("encoding", "NAME", "Its encoding, like windows-1252 [default: detected]"),
    ]
    .map(|option| option.help_heading("Data"))
}

fn dated_file(text: &str) -> Result<(Date, PathBuf), String> {
    let spelling = "write it as DATE=FILE, like 2023-01-01=earlier.csv";
    let (date, path) = text.split_once('=').filter(|parts| !parts.1.is_empty()).ok_or(spelling)?;
    Ok((date.parse().map_err(|error| format!("{error}"))?, path.into()))
}

fn wrong_call(error: DataError) -> Failure {
    Failure::Call(error.to_string())
}

/// Reads the columns that the run needs.
pub(super) fn read(run: &Run<'_>, matches: &ArgMatches) -> Outcome<Data> {
    let (own, others) = sources(matches)?;
    Ok(Data::read_with(run, own, others)?)
}

/// The run's own data and that of other dates, ready to be read.
pub(super) fn sources(matches: &ArgMatches) -> Outcome<(Source, Vec<(Date, Source)>)> {
    type Setter = fn(CsvOptions, &str) -> Result<CsvOptions, DataError>;
    let setters: [(_, Setter); 3] = [
        ("decimal", CsvOptions::decimal),
        ("delimiter", CsvOptions::delimiter),
        ("encoding", CsvOptions::encoding),
    ];
    let mut csv = CsvOptions::default();
    for (name, set) in setters {
        csv = all::<String>(matches, name)
            .try_fold(csv, |csv, text| set(csv, text))
            .map_err(wrong_call)?;
    }
    all::<u16>(matches, "threads").try_for_each(|&threads| start_threads(threads))?;
    let source = |path: &PathBuf| {
        let is_piped = path == Path::new("-");
        let source =
            if is_piped { Source::csv("standard input", io::stdin()) } else { Source::file(path) };
        source.csv_options(csv)
    };
    let others =
        all::<(Date, PathBuf)>(matches, "input-at").map(|(date, path)| (*date, source(path)));
    Ok((source(options::one(matches, "input")), others.collect()))
}

/// Starts the pool that readers and writers use. It stays as it is if the program has set it up.
fn start_threads(threads: u16) -> Outcome {
    match rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global() {
        // Only a refusal by the system has a source. After it, any use of the pool would panic.
        Err(error) if error.source().is_some() => Err(Failure::Fault(format!(
            "cannot start {threads} threads: {error}; give `--threads` a smaller number"
        ))),
        _ => Ok(()),
    }
}

/// The file for a run's results, checked before the work begins.
pub(super) fn table_output(matches: &ArgMatches) -> Outcome<Option<&PathBuf>> {
    let Some(output) = matches.get_one::<PathBuf>("output") else { return Ok(None) };
    crate::data::Output::format(output).map_err(wrong_call)?;
    let earlier = all::<(Date, PathBuf)>(matches, "input-at").map(|(_, path)| path);
    let mut inputs =
        all::<PathBuf>(matches, "input").chain(earlier).map(|path| path.canonicalize());
    if output
        .canonicalize()
        .is_ok_and(|output| inputs.any(|path| path.is_ok_and(|path| path == output)))
    {
        let output = output.display();
        return Err(Failure::Call(format!(
            "the results would overwrite the data in {output}; give `--output` another name"
        )));
    }
    Ok(Some(output))
}

/// Writes to `--output`, whole or not at all, or else to standard output.
pub(super) fn write_text(matches: &ArgMatches, text: &str) -> Outcome {
    match matches.get_one::<PathBuf>("output") {
        Some(path) => Ok(write_atomically(path, |file| file.write_all(text.as_bytes()))?),
        None => console::print(text),
    }
}
