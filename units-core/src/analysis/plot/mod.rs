//! One person's results as one input varies.

mod chart;
mod error;
mod points;
mod sweep;

use std::ops::RangeInclusive;

pub use chart::{Chart, Curve};
pub use error::PlotError;
pub(crate) use points::check_range;

use self::{
    points::points,
    sweep::{Persons, Reach, Sweep},
};
use super::shown;
use crate::{
    Column, Date, Field, Results, Run, Table,
    data::{Data, Source},
};

/// A request for the curves of a run's targets, as a column or a parameter varies.
///
/// A run with a reform also gives the baseline's curves. Its `progress` counts the points.
#[derive(Clone)]
#[must_use]
pub struct Plot<'a> {
    run: Run<'a>,
    name: String,
    range: RangeInclusive<f64>,
    steps: u32,
    p_id: Option<u64>,
}

/// A plot whose request is checked.
struct Prepared<'a> {
    /// The run with all that the sweep needs.
    run: Run<'a>,
    field: Field,
    reach: Reach,
    points: Vec<f64>,
}

impl<'a> Plot<'a> {
    /// Varies `name` over a range, in the run currency.
    pub fn new(run: &Run<'a>, name: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        Self { run: run.clone(), name: name.into(), range, steps: 400, p_id: None }
    }

    /// Sets the number of steps through the range, from 1 to 10,000. The default is 400.
    pub fn steps(self, steps: u32) -> Self {
        Self { steps, ..self }
    }

    /// Says whose input varies and whose results are drawn. The default is the first person.
    pub fn p_id(self, p_id: u64) -> Self {
        Self { p_id: Some(p_id), ..self }
    }

    /// Computes the curves from plain columns.
    pub fn compute(&self, persons: &Table) -> Result<Chart, PlotError> {
        self.sweep(self.prepare()?, Persons::Plain(persons))
    }

    /// Computes the curves from a file or record batches, and those that shifted arguments read.
    pub fn compute_from(
        &self,
        source: Source,
        at_other_dates: impl IntoIterator<Item = (Date, Source)>,
    ) -> Result<Chart, PlotError> {
        let prepared = self.prepare()?;
        let data = Data::read_with(&prepared.run, source.supplying(&self.name), at_other_dates)?;
        self.sweep(prepared, Persons::Read(&data))
    }

    fn prepare(&self) -> Result<Prepared<'a>, PlotError> {
        let mut run = self.run.clone().compare(self.run.has_reform());
        run.progress = None;
        let Some(field) = run.field(&self.name) else {
            // Asking for it as a target gives the usual message if it is misspelt.
            run.target(&self.name).graph()?;
            return Err(PlotError::cannot_vary(&self.name));
        };
        let points = points(&self.name, field.value_type(), &self.range, self.steps)?;
        let reach = Reach::of(&run, &self.name)?;
        let run = if let Reach::Group(id) = &reach { run.target(id) } else { run };
        Ok(Prepared { run, field, reach, points })
    }

    fn sweep(&self, prepared: Prepared<'_>, persons: Persons<'_>) -> Result<Chart, PlotError> {
        let Prepared { run, field, reach, points } = prepared;
        let mut sweep = Sweep::new(&run, persons, &field, self.p_id)?;
        sweep.confine(&reach, points[0])?;
        let first = sweep.at(points[0])?;
        let mut curves = empty_curves(&first, &self.run.targets)?;
        let mut done = 0;
        sweep.over(&points, |results| {
            let value = |name: &str| results[name].get(sweep.row).as_ref().and_then(shown::number);
            for curve in &mut curves {
                curve.values.extend(value(&curve.name));
                if let Some(baseline) = &mut curve.baseline {
                    baseline.extend(value(&baseline_of(&curve.name)));
                }
            }
            done += 1;
            self.run.progress.iter().for_each(|report| report(done, points.len() as u64));
        })?;
        Ok(Chart {
            title: format!("{}; p_id {}", shown::title(&run), sweep.p_id),
            axis: format!("{} [{}]", self.name, field.unit()),
            notices: [persons.notices(), first.notices()].concat(),
            points,
            curves,
        })
    }
}

fn baseline_of(target: &str) -> String {
    format!("{target}__baseline")
}

fn empty_curves(results: &Results, targets: &[String]) -> Result<Vec<Curve>, PlotError> {
    let mut curves: Vec<Curve> = Vec::new();
    for name in targets {
        let column =
            results.column(name).filter(|own| !matches!(own.values(), Column::Categories { .. }));
        let column = column.ok_or_else(|| {
            PlotError::request(format!("`{name}` is no number, so it has no curve"))
        })?;
        if curves.iter().all(|curve| curve.name != *name) {
            let baseline = results.column(&baseline_of(name)).map(|_| Vec::new());
            let (name, unit) = (name.clone(), column.unit().to_owned());
            curves.push(Curve { name, unit, values: Vec::new(), baseline });
        }
    }
    Ok(curves)
}
