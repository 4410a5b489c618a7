//! `test`: runs policy cases and shows where the model differs.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, Command, value_parser};

use super::{
    Failure, Outcome, console, describe, options,
    verdict::{Verdict, judge},
};
use crate::{Model, parameters::yaml::files_below};

pub(super) fn command(program: &str) -> Command {
    let paths = "YAML files, or folders to search. The name of a case's folder is its date";
    describe(program, "test", "Run policy cases and show the differences", &["cases"])
        .arg(
            Arg::new("paths")
                .value_name("PATH")
                .help(paths)
                .num_args(1..)
                .value_parser(value_parser!(PathBuf))
                .required(true),
        )
        .arg(options::switch("verbose", "List the cases that pass too, with their notices"))
        .args(options::computation())
        .args(options::law())
}

pub(super) fn execute(model: &Model, matches: &ArgMatches) -> Outcome {
    model.check()?;
    let mut cases = Vec::new();
    for path in options::all::<PathBuf>(matches, "paths") {
        cases.extend(cases_at(path)?);
    }
    let is_verbose = matches.get_flag("verbose");
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    let bar = console::progress("testing");
    bar.set_length(cases.len() as u64);
    for (path, is_skipped) in &cases {
        let verdict = if *is_skipped { Ok(None) } else { judge(model, path, matches) };
        let (word, count, lines) = match verdict {
            Ok(None) => ("skip", &mut skipped, Vec::new()),
            Ok(Some(Verdict { differences, notices })) => {
                let notes = notices.iter().map(|notice| format!("note: {notice}"));
                let (word, count) = if differences.is_empty() {
                    ("ok", &mut passed)
                } else {
                    ("FAIL", &mut failed)
                };
                (word, count, differences.into_iter().chain(notes).collect())
            }
            Err(failure) => ("FAIL", &mut failed, vec![failure.to_string()]),
        };
        *count += 1;
        if word == "FAIL" || is_verbose {
            let lines =
                lines.iter().flat_map(|text| text.lines()).map(|line| format!("  {line}\n"));
            let text = format!("{word} {}\n{}", path.display(), lines.collect::<String>());
            bar.suspend(|| console::print(&text))?;
        }
        bar.inc(1);
    }
    drop(bar);
    console::print(&format!("{passed} passed, {failed} failed, {skipped} skipped\n"))?;
    match (passed, failed) {
        (0, 0) => Err(Failure::Fault("every case was skipped".to_owned())),
        (_, 0) => Ok(()),
        _ => Err(Failure::Fault(format!("{failed} of {} cases failed", passed + failed))),
    }
}

/// The file, or the cases below the folder, each with whether it is skipped.
fn cases_at(path: &Path) -> Outcome<Vec<(PathBuf, bool)>> {
    if path.exists() && !path.is_dir() {
        return Ok(vec![(path.to_owned(), false)]);
    }
    let files = files_below(path).map_err(|(folder, error)| {
        Failure::Fault(format!("cannot read {}: {error}", folder.display()))
    })?;
    if files.is_empty() {
        return Err(Failure::Fault(format!("there is no YAML file in {}", path.display())));
    }
    let with_skip = |file: PathBuf| {
        let mut below = file.iter().skip(path.iter().count());
        let is_skipped = below.any(|name| name.as_encoded_bytes().starts_with(b"skip"));
        (file, is_skipped)
    };
    Ok(files.into_iter().map(with_skip).collect())
}
