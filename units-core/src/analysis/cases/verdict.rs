//! Runs one policy case, and holds its results against the expected ones.

use std::{fmt, path::Path};

use super::{
    CaseError,
    cells::{Cells, table},
    file::{Case, Precision, Reform},
};
use crate::{
    Date, Error, Model, Notice, Results, Run, Scalar, analysis::shown,
    vocabulary::tolerance::Tolerance,
};

type Outcome<T> = Result<T, CaseError>;

/// Binary noise, as a share of the result, that passes whatever the tolerance.
const NOISE: f64 = 1e-12;

/// What running a case has shown.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// Empty if the case passes.
    pub mismatches: Vec<Mismatch>,
    /// What the run did with the case's inputs.
    pub notices: Vec<Notice>,
}

/// A result that is not the expected one. Its text names the place and both values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mismatch {
    /// The result's name.
    pub name: String,
    /// The person.
    pub p_id: i64,
    /// What the model gives.
    pub got: Scalar,
    /// What the case expects.
    pub expected: Scalar,
    text: String,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Runs a case; `None` if it expects nothing.
pub(super) fn judge<'a>(
    model: &'a Model,
    case: &Case,
    path: &Path,
    options: impl FnOnce(Run<'a>) -> Run<'a>,
) -> Outcome<Option<Verdict>> {
    if case.outputs.is_empty() {
        return Ok(None);
    }
    let targets = case.outputs.iter().map(|cells| &cells.name).filter(|name| *name != "p_id");
    let run = model.at(case.date.map_or_else(|| date(path), Ok)?).targets(targets);
    let run = case.reforms.iter().fold(run, |run, reform| match reform {
        Reform::Named(name) => run.reform(name),
        Reform::File(path) => run.reform_file(path),
    });
    let run = options(case.settings.iter().fold(run, |run, change| run.set_text(change)));
    let mut run = case.currency.iter().fold(run, Run::currency);
    // Without a currency no column has a field, and each would pass for unknown.
    run.currency_name()?;
    for (date, columns) in &case.other_inputs {
        let table = table(columns, &run).map_err(drawn)?;
        run = run.data_at(*date, table);
    }
    let table = table(&case.inputs, &run).map_err(drawn)?;
    let results = run.compute(&table).map_err(|error| located(error, case))?;
    refuse_slips(model, case, results.notices())?;
    let mut mismatches = Vec::new();
    for cells in &case.outputs {
        mismatches.extend(compare(cells, &run, &results, case.precision)?);
    }
    let warning =
        |text: &String| Notice::Reading { column: None, message: text.clone(), date: None };
    let notices = case.warnings.iter().map(warning).chain(results.notices().iter().cloned());
    Ok(Some(Verdict { mismatches, notices: notices.collect() }))
}

/// Fails for an unknown input that is a slip for one which the case lacks: it is off by a letter or
/// two, or the run took the default in its place. Any other may belong to a larger model.
fn refuse_slips(model: &Model, case: &Case, notices: &[Notice]) -> Outcome<()> {
    let node = |name: &str| model.meanings(name).first().map(|key| key.in_own_period());
    let has_default = |name: &str| {
        notices.iter().any(|notice| {
            matches!(notice, Notice::Defaults { values, .. } if values.iter().any(|it| node(&it.0) == node(name)))
        })
    };
    for notice in notices {
        let Notice::UnknownColumn { column, nearest: Some(meant), date } = notice else { continue };
        let given = inputs_at(case, *date);
        let is_slip =
            strsim::osa_distance(&column.to_lowercase(), meant) <= 2 || has_default(meant);
        let is_lacking = given.iter().all(|cells| node(&cells.name) != node(meant));
        if let Some(cells) =
            given.iter().find(|cells| cells.name == *column && is_slip && is_lacking)
        {
            let error = cells.key.error(format!("the model has no input `{column}`"));
            return Err(drawn(error.help(format!("did you mean `{meant}`?"))));
        }
    }
    Ok(())
}

fn inputs_at(case: &Case, date: Option<Date>) -> &[Cells] {
    let other = case.other_inputs.iter().find(|other| Some(other.0) == date);
    other.map_or(&case.inputs, |(_, columns)| columns)
}

fn date(path: &Path) -> Outcome<Date> {
    let name = |folder: &Path| folder.file_name()?.to_str()?.parse().ok();
    let folder =
        std::path::absolute(path).map_err(drawn)?.parent().map(Path::to_owned).unwrap_or_default();
    name(&folder).or_else(|| name(&folder.canonicalize().ok()?)).ok_or_else(|| {
        let cure = "give the case a `date`, or move it into a folder that is named like 2025-01-01";
        CaseError::File(format!("the name of the case's folder is not a date; {cure}"))
    })
}

fn drawn(error: impl ToString) -> CaseError {
    CaseError::File(error.to_string())
}

/// A fault in the data points at its cell.
fn located(error: Error, case: &Case) -> CaseError {
    let place = || {
        let Error::Data(fault) = &error else { return None };
        let cells = inputs_at(case, fault.date).iter().find(|cells| cells.name == fault.column)?;
        let node = fault.row.map_or(&cells.key, |row| cells.node(row));
        Some(drawn(node.error(format!("`{}`: {}", fault.column, fault.message))))
    };
    place().unwrap_or(CaseError::Run(error))
}

/// Each person whose result is not the expected one.
fn compare(
    cells: &Cells,
    run: &Run<'_>,
    results: &Results,
    precision: Precision,
) -> Outcome<Vec<Mismatch>> {
    let is_group =
        cells.name.strip_suffix("_id").is_some_and(|it| run.model.groups().contains(&it));
    let value_type = run.field(&cells.name).map(|field| field.value_type());
    let tolerance = shown::tolerance(run.model, &cells.name);
    let expected = cells.scalars(results.rows(), value_type).map_err(drawn)?;
    let column = results.column(&cells.name);
    let column = column.ok_or_else(|| drawn(cells.key.error("the run gives no such column")))?;
    let got: Vec<_> = (0..results.rows()).filter_map(|row| column.values().get(row)).collect();
    let p_ids = results["p_id"].wholes().unwrap_or_default();
    let mut mismatches = Vec::new();
    for (row, p_id) in p_ids.iter().enumerate() {
        // `null` stands for any value.
        let Some(wanted) = &expected[row] else { continue };
        let difference = if is_group {
            // A group's id is arbitrary: what counts is who shares it.
            let members = |is_member: &dyn Fn(usize) -> bool| -> Vec<i64> {
                let rows =
                    (0..p_ids.len()).filter(|&other| expected[other].is_some() && is_member(other));
                rows.map(|other| p_ids[other]).collect()
            };
            let got = members(&|other| got[other] == got[row]);
            let expected = members(&|other| expected[other] == expected[row]);
            (got != expected).then(|| format!("groups the persons {got:?}, expected {expected:?}"))
        } else {
            // A month that is expected as `2010-01` is compared as that text.
            let is_text = matches!(wanted, Scalar::Category(_));
            let month = shown::month(&got[row], column.unit()).filter(|_| is_text);
            let got = month.map_or_else(|| got[row].clone(), Scalar::Category);
            difference(&got, wanted, precision, tolerance)
        };
        let name = &cells.name;
        mismatches.extend(difference.map(|text| Mismatch {
            name: name.clone(),
            p_id: *p_id,
            got: got[row].clone(),
            expected: wanted.clone(),
            text: format!("{}: `{name}` of p_id {p_id} {text}", cells.node(row).span),
        }));
    }
    Ok(mismatches)
}

fn difference(
    got: &Scalar,
    expected: &Scalar,
    precision: Precision,
    tolerance: Tolerance,
) -> Option<String> {
    let text = format!("is {}, expected {expected}", shown::text(got, tolerance));
    let size = shown::number(expected).filter(|number| number.is_finite()).unwrap_or(0.0).abs();
    let allowed = precision.absolute + precision.relative * size;
    let off_by = |off: f64| {
        let keys = if precision.relative > 0.0 { " and `info.precision_rtol`" } else { "" };
        let allowed = Tolerance::Ratio.shortest(allowed);
        format!("{text}: off by {off:+}, with {allowed} allowed by `info.precision_atol`{keys}")
    };
    // Whole numbers have no noise, and a float cannot tell large ids apart.
    if let (Scalar::Whole(got), Scalar::Whole(expected)) = (got, expected) {
        let off = i128::from(*got) - i128::from(*expected);
        return (off.abs() as f64 > allowed).then(|| off_by(off as f64));
    }
    match (got, shown::number(got).zip(shown::number(expected))) {
        (Scalar::Flag(_), Some((got, expected))) => (got != expected).then_some(text),
        (_, Some((got, expected))) => {
            let is_close = (got - expected).abs() <= allowed + NOISE * got.abs().max(1.0)
                || shown::is_equal(got, expected, tolerance);
            (!is_close).then(|| off_by(Tolerance::Amount.shortest(got - expected)))
        }
        _ => {
            (got.to_string().to_lowercase() != expected.to_string().to_lowercase()).then_some(text)
        }
    }
}
