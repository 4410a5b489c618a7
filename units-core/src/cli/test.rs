//! `test`: runs policy cases and shows where the model differs.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Command, value_parser};

use super::{Failure, Outcome, console, describe, files, options, request};
use crate::{
    Model, Notice,
    analysis::{PolicyCase, Verdict},
};

pub(super) fn command(program: &str) -> Command {
    let paths = "YAML files, or folders to search. A case without a date takes its folder's name";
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
        cases.extend(PolicyCase::find(path)?);
    }
    let is_verbose = matches.get_flag("verbose");
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    let mut doubts = Vec::new();
    let bar = console::progress("testing");
    bar.set_length(cases.len() as u64);
    for case in &cases {
        let verdict = case.run_with(model, |run| request::configured(run, matches));
        let (word, count, lines) = match verdict {
            Ok(None) => ("skip", &mut skipped, Vec::new()),
            Ok(Some(Verdict { mismatches, notices })) => {
                // These are about the case's own text, so they are told even if it passes.
                for notice in notices.iter().filter(|_| mismatches.is_empty() && !is_verbose) {
                    let is_doubt =
                        matches!(notice, Notice::UnknownColumn { .. } | Notice::Reading { .. });
                    doubts.extend((is_doubt && !doubts.contains(notice)).then(|| notice.clone()));
                }
                let notes = notices.iter().map(|notice| format!("note: {notice}"));
                let (word, count) =
                    if mismatches.is_empty() { ("ok", &mut passed) } else { ("FAIL", &mut failed) };
                (word, count, mismatches.iter().map(ToString::to_string).chain(notes).collect())
            }
            Err(error) => ("FAIL", &mut failed, vec![Failure::from(error).to_string()]),
        };
        *count += 1;
        if word == "FAIL" || is_verbose {
            let lines =
                lines.iter().flat_map(|text| text.lines()).map(|line| format!("  {line}\n"));
            let name = case.name().map(|name| format!(": {name}")).unwrap_or_default();
            let text =
                format!("{word} {}{name}\n{}", case.path().display(), lines.collect::<String>());
            bar.suspend(|| console::print(&text))?;
        }
        bar.inc(1);
    }
    drop(bar);
    files::note_all(&doubts);
    console::print(&format!("{passed} passed, {failed} failed, {skipped} skipped\n"))?;
    match (passed, failed) {
        (0, 0) => Err(Failure::Fault("every case was skipped".to_owned())),
        (_, 0) => Ok(()),
        _ => Err(Failure::Fault(format!("{failed} of {} cases failed", passed + failed))),
    }
}
