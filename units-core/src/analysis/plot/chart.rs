//! Curves over one varied input.

use super::PlotError;
use crate::{Notice, analysis::shown, vocabulary::tolerance::Tolerance};

/// The curves of a [`Plot`](super::Plot).
#[derive(Clone, Debug)]
pub struct Chart {
    pub(super) title: String,
    /// The varied input, and its unit.
    pub(super) varied: String,
    pub(super) unit: String,
    pub(super) axis: Look,
    pub(super) points: Vec<f64>,
    pub(super) curves: Vec<Curve>,
    /// For each curve.
    pub(super) looks: Vec<Look>,
    pub(super) notices: Vec<Notice>,
}

/// How a curve or the varied input is drawn.
#[derive(Clone, Debug)]
pub(super) struct Look {
    /// What it is, in a few words; empty if the model does not say.
    pub label: String,
    /// A rate is shown in percent.
    pub is_rate: bool,
    pub tolerance: Tolerance,
    pub part: Part,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Line,
    /// A component of the stack.
    Added,
    Subtracted,
}

/// A target's value at each point of a [`Chart`]. A flag is 0 or 1.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Curve {
    /// The target.
    pub name: String,
    /// Its unit as a tag.
    pub unit: String,
    /// Its values, under the reform if there is one. A subtracted component has them negated.
    pub values: Vec<f64>,
    /// The values without the reform, if there is one. A stacked component has none.
    pub baseline: Option<Vec<f64>>,
}

impl Chart {
    /// The values of the varied input, in ascending order.
    pub fn points(&self) -> &[f64] {
        &self.points
    }

    /// A curve for each stacked component, and then for each target.
    pub fn curves(&self) -> &[Curve] {
        &self.curves
    }

    /// What was done with the data that its user should know.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// The chart as the text of an SVG file, with a panel for each unit.
    pub fn to_svg(&self) -> Result<String, PlotError> {
        self.draw().map_err(|error| PlotError::Drawing(error.to_string()))
    }

    /// A row for each point: the varied input, then each curve and its baseline. Rates are fractions.
    pub fn to_csv(&self) -> String {
        let mut columns = vec![(self.varied.clone(), &self.points, self.axis.tolerance)];
        for (curve, look) in self.curves.iter().zip(&self.looks) {
            let suffix = if look.part == Part::Subtracted { "__subtracted" } else { "" };
            let name = format!("{}{suffix}", curve.name);
            if columns.iter().all(|column| column.0 != name) {
                columns.push((name, &curve.values, look.tolerance));
            }
            let baseline = |values| (shown::baseline_of(&curve.name), values, look.tolerance);
            columns.extend(curve.baseline.iter().map(baseline));
        }
        let line = |cells: Vec<String>| cells.join(",") + "\n";
        let row = |row: usize| {
            let numbers =
                columns.iter().map(|(_, values, tolerance)| tolerance.shortest(values[row]));
            line(numbers.map(|number| number.to_string()).collect())
        };
        let header = line(columns.iter().map(|column| shown::csv_cell(&column.0)).collect());
        [header].into_iter().chain((0..self.points.len()).map(row)).collect()
    }
}
