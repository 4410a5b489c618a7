//! Solves for a parameter, so that a weighted total reaches its goal.

use super::{
    Solution, SolveError, Solver,
    search::{End, Search},
};
use crate::{
    Notice, Results, Run, ValueType,
    analysis::{
        columns::{self, Groups, Outcome, Sum, Target, refusal},
        nature,
        varied::Persons,
    },
    vocabulary::tolerance::Tolerance,
};

pub(super) struct Problem<'s, 'a> {
    solver: &'s Solver<'a>,
    /// The run with the nodes of the total.
    run: Run<'a>,
    /// What is added up, each with its sign.
    terms: Vec<(Target, f64)>,
    is_change: bool,
    goal: f64,
}

impl<'s, 'a> Problem<'s, 'a> {
    pub(super) fn new(solver: &'s Solver<'a>) -> Outcome<Self> {
        let (model, name) = (solver.run.model, &solver.name);
        model.require_sound()?;
        let (node, is_change) = solver.target_node()?;
        let goal = solver.goal_number()?.ok_or_else(|| {
            refusal(format!(
                "the parameter `{name}` is solved for a total, so the goal must be one number"
            ))
        })?;
        let [revenues, spending] = nature::budget(&solver.run);
        let terms =
            if node == "net_cost" && !model.knows(node) && revenues.len() + spending.len() > 0 {
                let signed =
                    revenues.iter().map(|it| (it, -1.0)).chain(spending.iter().map(|it| (it, 1.0)));
                signed
                    .map(|(name, sign)| Ok((Target::new(model, name)?, sign)))
                    .collect::<Outcome<_>>()?
            } else {
                vec![(Target::new(model, node)?, 1.0)]
            };
        if terms.iter().any(|(target, _)| !target.is_summed) {
            return Err(refusal(format!(
                "`{node}` is no amount and no count, so it has no total to solve for"
            )));
        }
        let nodes =
            terms.iter().flat_map(|(it, _)| [Some(it.name.clone()), it.group_id()]).flatten();
        let mut run = solver.run.clone().targets(nodes);
        run.progress = None;
        let problem = Self { solver, run, terms, is_change, goal };
        // This also refuses a name that is no parameter.
        let graph = problem.at(*solver.range.start()).graph()?;
        let parameter = name.split('.').next().unwrap_or_default();
        if graph.nodes.iter().all(|node| node.name != parameter) {
            return Err(solver.independence());
        }
        Ok(problem)
    }

    fn at(&self, value: f64) -> Run<'a> {
        self.run.clone().set(&self.solver.name, value)
    }

    /// The run for which the data is read.
    pub(super) fn reading(&self) -> Run<'a> {
        self.at(*self.solver.range.start()).compare(self.is_change)
    }

    fn total(&self, results: &Results, weights: &[f64]) -> f64 {
        let total = |(target, sign): &(Target, f64)| {
            let ids = target.group_id().and_then(|id| results[&id].wholes());
            let shares = ids.map(|ids| Groups::of(ids).shares(weights));
            let values = columns::numbers(&results[&target.name]);
            sign * Sum::of(
                values.iter().zip(shares.as_deref().unwrap_or(weights)).map(|(a, b)| a * b),
            )
        };
        Sum::of(self.terms.iter().map(total))
    }

    pub(super) fn solve(&self, persons: Persons<'_>) -> Result<Solution, SolveError> {
        let Solver { name, target, weight, .. } = self.solver;
        let compute = |run: &Run<'_>| -> Outcome<Results> {
            persons.attach(run)?.compute(persons.table()).map_err(|error| persons.locate(error))
        };
        let mut grid = self.solver.grid(ValueType::Float, 50)?;
        let first = compute(&self.at(grid.from))?;
        let weights = persons.with(&first).weights(weight.as_deref())?;
        if Sum::of(weights.iter().copied()) <= 0.0 {
            return Err(refusal("the data has no person with a weight above 0".to_owned()).into());
        }
        // Only a formula that takes the parameter as a whole number refuses a fraction.
        if grid.from.fract() == 0.0 && grid.to - grid.from >= 1.0 {
            let prepared = |value| {
                persons
                    .attach(&self.at(value))
                    .is_ok_and(|run| run.prepare_for(persons.table()).is_ok())
            };
            if !prepared(grid.from + 0.5) && prepared(grid.from + 1.0) {
                grid = self.solver.grid(ValueType::Whole, 50)?;
            }
        }
        // A change is the total less a constant. The search compares totals, and so knows their noise.
        let before = if self.is_change {
            self.total(&compute(&self.run.baseline())?, &weights)
        } else {
            0.0
        };
        let mut search = Search::new(&grid, before + self.goal);
        search.tell(&grid, self.total(&first, &weights));
        let end = loop {
            match search.state {
                Ok(value) => search.tell(&grid, self.total(&compute(&self.at(value))?, &weights)),
                Err(end) => break end,
            }
            self.solver
                .run
                .progress
                .iter()
                .for_each(|report| report(search.steps_done(), grid.steps.into()));
        };

        let goal = self.goal;
        match end {
            End::Found { x, is_past } => {
                let results = compute(&self.at(x))?;
                let mut notices =
                    Notice::summary(&persons.notices(&results, weight.as_deref().as_slice()));
                if is_past {
                    let outcome = self.total(&results, &weights) - before;
                    notices.push(format!(
                        "at this value the total of `{target}` jumps past {goal}, to {}",
                        Tolerance::Amount.shortest(outcome),
                    ));
                }
                let unit =
                    self.run.field(name).map(|field| field.unit().to_owned()).unwrap_or_default();
                Ok(Solution {
                    name: name.clone(),
                    unit,
                    p_ids: None,
                    values: vec![Some(x)],
                    notices,
                })
            }
            End::Missed(point) => {
                let (nearest, outcome) = (point.x, point.outcome - before);
                let message = format!(
                    "no `{name}` from {} to {} brings the total of `{target}` to {goal}; the nearest is {}, at {}",
                    grid.from,
                    grid.to,
                    Tolerance::Amount.shortest(outcome),
                    Tolerance::Ratio.shortest(nearest),
                );
                Err(SolveError::NotReached { nearest, outcome, message })
            }
        }
    }
}
