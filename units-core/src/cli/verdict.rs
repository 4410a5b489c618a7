//! Runs one policy case, and holds its results against the expected ones.

use std::path::Path;

use clap::ArgMatches;

use super::{
    Failure, Outcome,
    cases::{self, Case, Cells},
    request, values,
};
use crate::{Date, Error, Model, Notice, Results, Scalar};

/// Binary noise, as a share of the result, that passes whatever the tolerance.
const NOISE: f64 = 1e-12;

pub(super) struct Verdict {
    /// Empty if the case passes.
    pub differences: Vec<String>,
    pub notices: Vec<Notice>,
}

/// Runs a case; `None` if it expects nothing.
pub(super) fn judge(model: &Model, path: &Path, matches: &ArgMatches) -> Outcome<Option<Verdict>> {
    let case = Case::read(path).map_err(Failure::Fault)?;
    if case.outputs.is_empty() {
        return Ok(None);
    }
    let targets = case.outputs.iter().map(|cells| &cells.name).filter(|name| *name != "p_id");
    let run = request::baseline(model, date(path)?, matches).targets(targets);
    let mut run = request::reformed(run, matches);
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
    let text = format!("is {}, expected {expected}", values::brief(got));
    let off_by = |off: f64| {
        format!("{text}: off by {off:+}, with {tolerance} allowed by `info.precision_atol`")
    };
    // Whole numbers have no noise, and a float cannot tell large ids apart.
    if let (Scalar::Whole(got), Scalar::Whole(expected)) = (got, expected) {
        let off = i128::from(*got) - i128::from(*expected);
        return (off.abs() as f64 > tolerance).then(|| off_by(off as f64));
    }
    match (got, values::number(got).zip(values::number(expected))) {
        (Scalar::Flag(_), Some((got, expected))) => (got != expected).then_some(text),
        (_, Some((got, expected))) => {
            let is_close = (got - expected).abs() <= tolerance + NOISE * got.abs().max(1.0);
            let off = format!("{:.9}", got - expected).parse().unwrap_or(got - expected);
            (!is_close).then(|| off_by(off))
        }
        _ => {
            (got.to_string().to_lowercase() != expected.to_string().to_lowercase()).then_some(text)
        }
    }
}
