//! `test`: runs policy cases and shows where the model differs.

use std::{
    fs,
    path::{Path, PathBuf},
};

use clap::{Arg, ArgMatches, Command, value_parser};

use super::{
    Failure, Outcome,
    cases::{self, Case, Cells},
    console, describe, options,
};
use crate::{Date, Error, Model, Notice, Results, Scalar, parameters::yaml::is_yaml};

/// Binary noise, as a share of the expected value, that passes whatever the tolerance.
const NOISE: f64 = 1e-12;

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
    let mut found = Found::default();
    for path in options::all::<PathBuf>(matches, "paths") {
        let before = found.cases.len();
        found.search(path, false)?;
        if found.cases.len() == before {
            return Err(Failure::Fault(format!("there is no YAML file in {}", path.display())));
        }
    }
    let is_verbose = matches.get_flag("verbose");
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    let bar = console::progress("testing");
    bar.set_length(found.cases.len() as u64);
    for (path, is_skipped) in &found.cases {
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

#[derive(Default)]
struct Found {
    /// The case files in order, and whether each is skipped.
    cases: Vec<(PathBuf, bool)>,
    /// The folders on the way to the current one, so that a link to one of them ends the search.
    above: Vec<PathBuf>,
}

impl Found {
    fn search(&mut self, path: &Path, is_skipped: bool) -> Outcome {
        let unreadable = |error| Failure::Fault(format!("cannot read {}: {error}", path.display()));
        let real = path.canonicalize().map_err(unreadable)?;
        if !real.is_dir() {
            self.cases.push((path.to_owned(), is_skipped));
        } else if !self.above.contains(&real) {
            let entries = fs::read_dir(path).map_err(unreadable)?;
            let entries = entries.map(|entry| entry.map(|entry| entry.path()));
            let mut entries = entries.collect::<Result<Vec<_>, _>>().map_err(unreadable)?;
            entries.sort();
            self.above.push(real);
            for entry in entries {
                let name = entry.file_name().unwrap_or_default().to_string_lossy();
                if !name.starts_with('.') && (entry.is_dir() || is_yaml(&entry)) {
                    self.search(&entry, is_skipped || name.starts_with("skip"))?;
                }
            }
            self.above.pop();
        }
        Ok(())
    }
}

struct Verdict {
    differences: Vec<String>,
    notices: Vec<Notice>,
}

/// Runs a case; `None` if it expects nothing.
fn judge(model: &Model, path: &Path, matches: &ArgMatches) -> Outcome<Option<Verdict>> {
    let case = Case::read(path).map_err(Failure::Fault)?;
    if case.outputs.is_empty() {
        return Ok(None);
    }
    let targets = case.outputs.iter().map(|cells| &cells.name).filter(|name| *name != "p_id");
    let run = options::baseline(model, date(path)?, matches).targets(targets);
    let mut run = options::reformed(run, matches);
    for (date, columns) in &case.other_inputs {
        let table = cases::table(columns, &run).map_err(drawn)?;
        run = run.data_at(*date, table);
    }
    let table = cases::table(&case.inputs, &run).map_err(drawn)?;
    let results = run.compute(&table).map_err(|error| located(&error, &case))?;
    let mut differences = Vec::new();
    for cells in &case.outputs {
        let group = cells.name.strip_suffix("_id").filter(|group| model.groups().contains(group));
        differences.extend(compare(cells, &results, case.tolerance, group.is_some())?);
    }
    Ok(Some(Verdict { differences, notices: results.notices().to_vec() }))
}

fn date(path: &Path) -> Outcome<Date> {
    let name = |folder: &Path| folder.file_name()?.to_str()?.parse().ok();
    let folder = std::path::absolute(path)?.parent().map(Path::to_owned).unwrap_or_default();
    name(&folder).or_else(|| name(&folder.canonicalize().ok()?)).ok_or_else(|| {
        let cure = "move it into a folder that is named like 2025-01-01";
        Failure::Fault(format!("the name of the case's folder is not a date; {cure}"))
    })
}

fn drawn(error: impl ToString) -> Failure {
    Failure::Fault(error.to_string())
}

/// A fault in the data points at its cell.
fn located(error: &Error, case: &Case) -> Failure {
    let place = || {
        let Error::Data(fault) = error else { return None };
        let other = case.other_inputs.iter().find(|(date, _)| Some(*date) == fault.date);
        let columns = other.map_or(&case.inputs, |(_, columns)| columns);
        let cells = columns.iter().find(|cells| cells.name == fault.column)?;
        let node = fault.row.and_then(|row| cells.values.get(row)).unwrap_or(&cells.key);
        Some(drawn(node.error(format!("`{}`: {}", fault.column, fault.message))))
    };
    place().unwrap_or_else(|| drawn(error))
}

/// A line for each person whose result is not the expected one.
fn compare(
    cells: &Cells,
    results: &Results,
    tolerance: f64,
    is_group: bool,
) -> Outcome<Vec<String>> {
    let expected = cells.scalars(results.rows()).map_err(drawn)?;
    let column = results.column(&cells.name);
    let column = column.ok_or_else(|| drawn(cells.key.error("the run gives no such column")))?;
    let got: Vec<_> = (0..results.rows()).filter_map(|row| column.values().get(row)).collect();
    let p_ids = results["p_id"].wholes().unwrap_or_default();
    let mut lines = Vec::new();
    for (row, (p_id, cell)) in p_ids.iter().zip(&cells.values).enumerate() {
        let difference = if is_group {
            // A group's id is arbitrary: what counts is who shares it.
            let members = |ids: &[Scalar]| -> Vec<i64> {
                ids.iter()
                    .zip(p_ids)
                    .filter(|pair| *pair.0 == ids[row])
                    .map(|pair| *pair.1)
                    .collect()
            };
            let (got, expected) = (members(&got), members(&expected));
            (got != expected).then(|| format!("groups the persons {got:?}, expected {expected:?}"))
        } else {
            difference(&got[row], &expected[row], tolerance)
        };
        let name = &cells.name;
        lines.extend(
            difference.map(|text| format!("{}: `{name}` of p_id {p_id} {text}", cell.span)),
        );
    }
    Ok(lines)
}

fn difference(got: &Scalar, expected: &Scalar, tolerance: f64) -> Option<String> {
    let text = format!("is {}, expected {expected}", console::brief(got));
    match (got, cases::number(got).zip(cases::number(expected))) {
        (Scalar::Flag(_), Some((got, expected))) => (got != expected).then_some(text),
        (_, Some((got, expected))) => {
            let is_close = (got - expected).abs() <= tolerance + NOISE * got.abs().max(1.0);
            let off = format!("{:.9}", got - expected).parse().unwrap_or(got - expected);
            (!is_close).then(|| format!("{text}: off by {off:+}, with {tolerance} allowed"))
        }
        _ => {
            (got.to_string().to_lowercase() != expected.to_string().to_lowercase()).then_some(text)
        }
    }
}
