//! The smallest value of an input or a parameter at which a target reaches a goal.

mod families;
mod input;
mod parameter;
mod search;
mod solution;
mod turn;

use std::ops::RangeInclusive;

pub use solution::{Solution, SolveError};

use super::{
    columns::{Outcome, refusal},
    grid::Grid,
    shown,
    varied::Persons,
};
use crate::{
    Date, Run, Table, ValueType,
    data::{Data, Source},
    model::Origin,
};

const MOST_STEPS: u32 = 100_000;

/// A request for the smallest value of an input or a parameter at which a target reaches a goal.
///
/// An input is solved for each person, while everybody else keeps the value in the data. A
/// parameter is solved for the target's weighted total. The run's own targets are not used.
#[derive(Clone)]
#[must_use]
pub struct Solver<'a> {
    run: Run<'a>,
    name: String,
    range: RangeInclusive<f64>,
    target: String,
    goal: Goal,
    weight: Option<String>,
    steps: Option<u32>,
}

/// What a target is to reach. A number or a name turns into one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Goal {
    /// The same number for everybody, or a total. `true` is 1.
    Number(f64),
    /// Each person's value in a column of the data, or of a node as the data stands.
    Column(String),
}

impl From<f64> for Goal {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Goal {
    fn from(name: &str) -> Self {
        Self::Column(name.to_owned())
    }
}

impl<'a> Solver<'a> {
    /// Varies `name` over a range, in the run currency, until `target` reaches the goal.
    ///
    /// The target may end in `__change`, which is measured from the baseline with the data as it
    /// is. For a parameter it may be `net_cost`, if the model declares revenues or spending.
    pub fn new(
        run: &Run<'a>,
        name: impl Into<String>,
        range: RangeInclusive<f64>,
        target: impl Into<String>,
        goal: impl Into<Goal>,
    ) -> Self {
        let (name, target, goal) = (name.into(), target.into(), goal.into());
        let mut run = run.clone().compare(false);
        run.targets.clear();
        Self { run, name, range, target, goal, weight: None, steps: None }
    }

    /// Names the column of weights for a parameter's total. Without one, everybody counts once.
    pub fn weight(self, column: impl Into<String>) -> Self {
        Self { weight: Some(column.into()), ..self }
    }

    /// Sets the number of even steps in which the range is searched: by default 200 for an input, and
    /// 50 for a parameter. A hump that begins and ends within one step can be missed.
    pub fn steps(self, steps: u32) -> Self {
        Self { steps: Some(steps), ..self }
    }

    /// Solves for plain columns.
    pub fn compute(&self, persons: &Table) -> Result<Solution, SolveError> {
        if self.is_input() {
            Ok(input::Problem::new(self)?.solve(Persons::Plain(persons))?)
        } else {
            parameter::Problem::new(self)?.solve(Persons::Plain(persons))
        }
    }

    /// Solves for a file or record batches, and those that shifted arguments read.
    pub fn compute_from(
        &self,
        source: Source,
        at_other_dates: impl IntoIterator<Item = (Date, Source)>,
    ) -> Result<Solution, SolveError> {
        if self.is_input() {
            let problem = input::Problem::new(self)?;
            let data = Data::read_with(&problem.reading(), problem.source(source), at_other_dates)?;
            Ok(problem.solve(Persons::Read(&data))?)
        } else {
            let problem = parameter::Problem::new(self)?;
            let data =
                Data::read_with(&problem.reading(), source.keep(&self.weight), at_other_dates)?;
            problem.solve(Persons::Read(&data))
        }
    }

    /// Whether a column varies. Any other name is for `Run::set`, which knows the parts of parameters.
    fn is_input(&self) -> bool {
        let model = self.run.model;
        model.find(&self.name).is_ok_and(|key| !matches!(model.node(key).origin, Origin::Parameter))
    }

    /// The target's node, and whether the goal is for its change.
    fn target_node(&self) -> Outcome<(&str, bool)> {
        match shown::compared(self.run.model, &self.target) {
            None => Ok((&self.target, false)),
            Some((node, "change")) => Ok((node, true)),
            Some((node, _)) => Err(refusal(format!(
                "`{}` stays as it is, whatever varies; solve for `{node}` or `{node}__change`",
                self.target,
            ))),
        }
    }

    fn grid(&self, value_type: ValueType, usual_steps: u32) -> Outcome<Grid> {
        if !matches!(value_type, ValueType::Float | ValueType::Whole) {
            return Err(refusal(format!("`{}` is no number, so it cannot vary", self.name)));
        }
        let (steps, is_whole) = (self.steps.unwrap_or(usual_steps), value_type == ValueType::Whole);
        Grid::new(&self.name, &self.range, steps, MOST_STEPS, is_whole).map_err(refusal)
    }

    fn goal_number(&self) -> Outcome<Option<f64>> {
        match self.goal {
            Goal::Number(goal) if goal.is_finite() => Ok(Some(goal)),
            Goal::Number(goal) => {
                Err(refusal(format!("`{}` cannot reach {goal}; give a finite number", self.target)))
            }
            Goal::Column(_) => Ok(None),
        }
    }

    fn independence(&self) -> crate::data::DataError {
        refusal(format!(
            "`{}` does not depend on `{}` on {}",
            self.target, self.name, self.run.date
        ))
    }
}
