//! One person's results as one input varies.

mod chart;
mod error;
mod svg;
mod sweep;

use std::ops::RangeInclusive;

pub use chart::{Chart, Curve};
pub use error::PlotError;

use self::{
    chart::{Look, Part},
    sweep::{Reach, Sweep},
};
use super::{
    grid::Grid,
    nature,
    shown::{self, baseline_of},
    varied::Persons,
};
use crate::{
    Date, Field, ResultColumn, Results, Run, Table, ValueType,
    data::{Data, Source},
};

const MOST_STEPS: u32 = 10_000;

/// A request for the curves of a run's targets, as a column or a parameter varies.
///
/// A run with a reform also gives the baseline's curves, and can have `<name>__change` among its
/// targets. Its `progress` counts the points.
#[derive(Clone)]
#[must_use]
pub struct Plot<'a> {
    run: Run<'a>,
    name: String,
    range: RangeInclusive<f64>,
    steps: u32,
    p_id: Option<u64>,
    /// The stacked components, each with whether it is subtracted.
    stack: Vec<(String, bool)>,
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
        Self {
            run: run.clone(),
            name: name.into(),
            range,
            steps: 400,
            p_id: None,
            stack: Vec::new(),
        }
    }

    /// Sets the number of steps through the range, from 1 to 10,000. The default is 400.
    pub fn steps(self, steps: u32) -> Self {
        Self { steps, ..self }
    }

    /// Says whose input varies and whose results are drawn. The default is the first person.
    pub fn p_id(self, p_id: u64) -> Self {
        Self { p_id: Some(p_id), ..self }
    }

    /// Adds a component to a stack of areas beneath the curves. `-name` is subtracted, as a tax is.
    pub fn stack(mut self, name: impl AsRef<str>) -> Self {
        let name = name.as_ref();
        self.stack.push((name.trim_start_matches(['-', '+']).to_owned(), name.starts_with('-')));
        self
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
        let names = self.stack.iter().map(|(name, _)| name).chain(&self.run.targets);
        run.targets =
            names.map(|name| self.node_of(name).map(str::to_owned)).collect::<Result<_, _>>()?;
        let Some(field) = run.field(&self.name) else {
            // Asking for it as a target gives the usual message if it is misspelt.
            run.target(&self.name).graph()?;
            return Err(PlotError::cannot_vary(&self.name));
        };
        let is_whole = match field.value_type() {
            ValueType::Float => false,
            ValueType::Whole => true,
            _ => return Err(PlotError::cannot_vary(&self.name)),
        };
        let grid = Grid::new(&self.name, &self.range, self.steps, MOST_STEPS, is_whole)
            .map_err(PlotError::Range)?;
        let mut points: Vec<_> = (0..=grid.steps).map(|step| grid.point(step)).collect();
        points.dedup();
        let reach = Reach::of(&run, &self.name)?;
        let run = if let Reach::Group(id) = &reach { run.target(id) } else { run };
        Ok(Prepared { run, field, reach, points })
    }

    /// The node of a curve, which may be its change or its baseline.
    fn node_of<'n>(&self, name: &'n str) -> Result<&'n str, PlotError> {
        let node = shown::compared(self.run.model, name).map_or(name, |(node, _)| node);
        if node == name || self.run.has_reform() {
            return Ok(node);
        }
        Err(PlotError::request(format!(
            "`{name}` compares a reform with the baseline, but there is no reform"
        )))
    }

    fn sweep(&self, prepared: Prepared<'_>, persons: Persons<'_>) -> Result<Chart, PlotError> {
        let Prepared { run, field, reach, points } = prepared;
        let mut sweep = Sweep::new(&run, persons, &field, self.p_id)?;
        sweep.confine(&reach, points[0])?;
        let first = sweep.at(points[0])?;
        let (mut curves, looks) = self.empty_curves(&first)?;
        let mut done = 0;
        sweep.over(&points, |results| {
            let value = |name: &str| results[name].get(sweep.row).as_ref().and_then(shown::number);
            for (curve, look) in curves.iter_mut().zip(&looks) {
                let sign = if look.part == Part::Subtracted { -1.0 } else { 1.0 };
                curve.values.extend(value(&curve.name).map(|value| sign * value + 0.0));
                if let Some(baseline) = &mut curve.baseline {
                    baseline.extend(value(&baseline_of(&curve.name)));
                }
            }
            done += 1;
            self.run.progress.iter().for_each(|report| report(done, points.len() as u64));
        })?;
        Ok(Chart {
            title: format!("{}; p_id {}", shown::title(&run), sweep.p_id),
            varied: self.name.clone(),
            unit: field.unit().to_owned(),
            axis: self.look(&self.name, Part::Line),
            looks,
            notices: persons.notices(&first, &[]),
            points,
            curves,
        })
    }

    fn look(&self, name: &str, part: Part) -> Look {
        let model = self.run.model;
        let (node, side) = shown::compared(model, name).unwrap_or((name, ""));
        let key = model.meanings(node).pop();
        let label = key.map(|key| shown::short_label(model, key, 50)).unwrap_or_default();
        let label =
            if side.is_empty() || label.is_empty() { label } else { format!("{label}, {side}") };
        let is_rate = key.is_some_and(|key| nature::is_rate(model, key));
        Look { label, is_rate, tolerance: shown::tolerance(model, node), part }
    }

    /// The stacked components, then the targets.
    fn empty_curves(&self, results: &Results) -> Result<(Vec<Curve>, Vec<Look>), PlotError> {
        let part = |is_subtracted| if is_subtracted { Part::Subtracted } else { Part::Added };
        let stack = self.stack.iter().map(|(name, is_subtracted)| (name, part(*is_subtracted)));
        let (mut curves, mut looks) = (Vec::<Curve>::new(), Vec::<Look>::new());
        for (name, part) in stack.chain(self.run.targets.iter().map(|name| (name, Part::Line))) {
            let is_number = |own: &&ResultColumn| {
                own.values().get(0).as_ref().and_then(shown::number).is_some()
            };
            let column = results.column(name).filter(is_number).ok_or_else(|| {
                PlotError::request(format!("`{name}` is no number, so it has no curve"))
            })?;
            let unit = column.unit().to_owned();
            if let Some(first) = curves.first().filter(|it| part != Part::Line && it.unit != unit) {
                return Err(PlotError::request(format!(
                    "`{name}` is in {unit} and `{}` in {}, so they cannot be stacked",
                    first.name, first.unit,
                )));
            }
            if !curves
                .iter()
                .zip(&looks)
                .any(|(curve, look)| curve.name == *name && look.part == part)
            {
                let baseline = results.column(&baseline_of(name)).filter(|_| part == Part::Line);
                let baseline = baseline.map(|_| Vec::new());
                curves.push(Curve { name: name.clone(), unit, values: Vec::new(), baseline });
                looks.push(self.look(name, part));
            }
        }
        Ok((curves, looks))
    }
}
