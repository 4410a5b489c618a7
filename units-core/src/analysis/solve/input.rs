//! Solves for an input, so that each person's target reaches its goal.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::{
    Goal, Solution, Solver,
    families::Connections,
    search::End,
    turn::{Turn, Work},
};
use crate::{
    Field, Notice, Results, Run, ValueType,
    analysis::{
        columns::{Outcome, numbers, refusal},
        grid::Grid,
        nature, shown,
        varied::{Persons, is_variant},
    },
    data::Source,
    engine::{map_if, on_threads},
    model::Role,
};

/// So many families are solved together. Their columns then stay in the processor's cache.
const FAMILIES_AT_ONCE: usize = 2048;
/// A family takes as many turns as it has members, so the work grows with the square of its size.
const LARGEST_FAMILY: usize = 1000;
const MOST_NAMED: usize = 5;

/// Where each person's goal comes from.
enum Aim<'s> {
    Number(f64),
    /// A node with the data as it is, and whether under the baseline.
    Node(&'s str, bool),
    Column(&'s str),
}

pub(super) struct Problem<'s, 'a> {
    solver: &'s Solver<'a>,
    run: Run<'a>,
    field: Field,
    grid: Grid,
    target: &'s str,
    is_change: bool,
    aim: Aim<'s>,
    /// The id of the group whose members share the varied input.
    group_id: Option<String>,
    connections: Connections,
}

impl<'s, 'a> Problem<'s, 'a> {
    pub(super) fn new(solver: &'s Solver<'a>) -> Outcome<Self> {
        let (model, name) = (solver.run.model, &solver.name);
        let (target, is_change) = solver.target_node()?;
        let key = model.find(name)?;
        let mut run = solver.run.clone();
        run.progress = None;
        let group_id = nature::group(model, key).map(|group| format!("{group}_id"));
        // A group's id is read only to keep its members together, which one person alone needs not.
        let graph = run.clone().target(target).targets(&group_id).graph()?;
        let field = run.field(name).filter(|_| model.role(key) == Role::Plain);
        let field =
            field.ok_or_else(|| refusal(format!("`{name}` is an id, so it cannot vary")))?;
        let grid = solver.grid(field.value_type(), 200)?;
        for (bound, is_beyond, word) in [
            (field.min(), f64::lt as fn(&f64, &f64) -> bool, "least"),
            (field.max(), f64::gt, "most"),
        ] {
            if let Some(bound) =
                bound.filter(|bound| is_beyond(&grid.from, bound) || is_beyond(&grid.to, bound))
            {
                return Err(refusal(format!(
                    "`{name}` is at {word} {bound}; let the range end there"
                )));
            }
        }
        let is_varied =
            |node: &crate::GraphNode| node.date == run.date && is_variant(&run, name, &node.name);
        if !graph.nodes.iter().any(is_varied) {
            return Err(solver.independence());
        }
        let mut connections = Connections::new(model, &graph, is_varied);
        connections.takes_turns |= group_id.is_some();
        let aim = aim(solver, target)?;
        Ok(Self { solver, run, field, grid, target, is_change, aim, group_id, connections })
    }

    fn links(&self) -> impl Iterator<Item = String> {
        self.connections.links.iter().map(|&key| self.run.model.name(key))
    }

    /// The run for which the data is read.
    pub(super) fn reading(&self) -> Run<'a> {
        let run = self.run.clone().target(self.target).targets(self.links());
        match self.aim {
            Aim::Node(node, is_baseline) => run.target(node).compare(self.is_change || is_baseline),
            _ => run.compare(self.is_change),
        }
    }

    pub(super) fn source(&self, source: Source) -> Source {
        let source = source.supplying(&self.solver.name);
        if let Aim::Column(column) = self.aim { source.withhold(column) } else { source }
    }

    pub(super) fn solve(&self, persons: Persons<'_>) -> Outcome<Solution> {
        let (name, model) = (&self.solver.name, self.run.model);
        let mut table = persons.table().clone();
        if let Aim::Column(column) = self.aim {
            table.remove(column);
        }
        let as_it_is = table.clone();
        // The same column in another period would contradict the varied one.
        table.columns.retain(|(own, _)| !is_variant(&self.run, name, own));
        let given = persons.values_of(&self.run, &self.field);
        let fixed = given.clone().unwrap_or_else(|| vec![self.grid.from; table.rows()]);
        table.insert(name, fixed.clone());

        let compute = |run: Run<'_>, table| -> Outcome<Results> {
            persons.attach(&run)?.compute(table).map_err(|error| persons.locate(error))
        };
        let first = compute(self.run.clone().target(self.target).targets(self.links()), &table)?;
        let batch = persons.with(&first);
        let node = |run: Run<'_>, node: &str| {
            Outcome::Ok(numbers(&compute(run.target(node), &as_it_is)?[node]).into_owned())
        };
        let mut goals = match self.aim {
            Aim::Number(goal) => vec![goal; first.rows()],
            Aim::Node(name, true) => node(self.run.baseline(), name)?,
            Aim::Node(name, false) => node(self.run.clone(), name)?,
            Aim::Column(column) => batch.numbers(column)?.into_owned(),
        };
        if let Some(row) = goals.iter().position(|goal| !goal.is_finite()) {
            return Err(refusal(format!(
                "the goal of {} is {}; give a number",
                batch.person(row),
                goals[row]
            )));
        }
        if self.is_change {
            let before = node(self.run.baseline(), self.target)?;
            goals.iter_mut().zip(before).for_each(|(goal, before)| *goal += before);
        }

        let families = self.connections.families(model, &first);
        let groups = self.group_id.as_ref().and_then(|id| first[id].wholes());
        if self.connections.takes_turns {
            let shares_input = |family: &Vec<usize>| {
                groups.is_some_and(|ids| family.iter().all(|&row| ids[row] == ids[family[0]]))
            };
            if let Some(family) =
                families.iter().find(|it| given.is_none() && it.len() > 1 && !shares_input(it))
            {
                return Err(refusal(format!(
                    "`{}` of {} depends on the `{name}` of others, which the data does not give; add it as a column",
                    self.target,
                    batch.person(family[0]),
                )));
            }
            if let Some(family) = families.iter().find(|family| family.len() > LARGEST_FAMILY) {
                return Err(refusal(format!(
                    "`{}` connects {} with {} others, who would have to be solved for one by one; at \
                     most {LARGEST_FAMILY} can be, so check the ids of the groups",
                    self.target,
                    batch.person(family[0]),
                    family.len() - 1,
                )));
            }
        }
        let run = persons.attach(&self.run.clone().target(self.target).threads(0))?;
        let prepared = run.prepare_for(&table).map_err(|error| persons.locate(error))?;
        let (grid, target, is_divisible) = (&self.grid, self.target, self.connections.is_divisible);
        let work = Work {
            prepared: &prepared,
            table: &table,
            name,
            target,
            grid,
            goals: &goals,
            fixed: &fixed,
            groups,
            is_divisible,
        };
        let ends = self.take_turns(&work, &families).map_err(|error| match error {
            // Any other fault has a row of the part that was computed, and not of the file.
            crate::Error::Formula { .. } => persons.locate(error),
            other => other.into(),
        })?;

        let p_ids = first["p_id"].wholes().unwrap_or_default();
        let p_ids: Vec<_> = p_ids
            .iter()
            .map(|id| persons.restore_id(id.to_string()).parse().unwrap_or_default())
            .collect();
        let column = if let Aim::Column(column) = self.aim { Some(column) } else { None };
        let mut notices = Notice::summary(&persons.notices(&first, column.as_slice()));
        notices.extend(self.remarks(&ends, &p_ids));
        let value = |end: &End| if let End::Found { x, .. } = *end { Some(x) } else { None };
        let (name, unit) = (name.clone(), self.field.unit().to_owned());
        Ok(Solution {
            name,
            unit,
            p_ids: Some(p_ids),
            values: ends.iter().map(value).collect(),
            notices,
        })
    }

    /// How each row's search ended.
    fn take_turns(
        &self,
        work: &Work<'_>,
        families: &[Vec<usize>],
    ) -> Result<Vec<End>, crate::Error> {
        let at_once = if work.is_divisible { FAMILIES_AT_ONCE } else { usize::MAX };
        let (done, rows) = (AtomicU64::new(0), work.goals.len() as u64);
        let solve = |families: &[Vec<usize>]| {
            let largest = families.iter().map(Vec::len).max().unwrap_or(0);
            let mut ends = Vec::new();
            for turn in 0..if self.connections.takes_turns { largest } else { 1 } {
                let turn =
                    if self.connections.takes_turns { Turn::Member(turn) } else { Turn::Everybody };
                let found = work.solve(families, turn)?;
                let done = done.fetch_add(found.len() as u64, Relaxed) + found.len() as u64;
                self.solver.run.progress.iter().for_each(|report| report(done, rows));
                ends.extend(found);
            }
            Ok(ends)
        };
        let parts = on_threads(self.run.threads, || {
            map_if(true, families.chunks(at_once).collect(), solve)
        })?;
        let mut ends = parts.into_iter().collect::<Result<Vec<Vec<_>>, crate::Error>>()?.concat();
        ends.sort_unstable_by_key(|(row, _)| *row);
        Ok(ends.into_iter().map(|(_, end)| end).collect())
    }

    fn remarks(&self, ends: &[End], p_ids: &[u64]) -> Vec<String> {
        let who = |test: fn(&End) -> bool| {
            let ids: Vec<_> =
                p_ids.iter().zip(ends).filter(|(_, end)| test(end)).map(|it| it.0).collect();
            let named: Vec<_> = ids.iter().take(MOST_NAMED).map(ToString::to_string).collect();
            let persons = shown::counted(ids.len(), "person");
            let more = if ids.len() > MOST_NAMED { ", …" } else { "" };
            (!ids.is_empty()).then(|| format!("{persons} (`p_id` {}{more})", named.join(", ")))
        };
        let (Solver { name, target, .. }, Grid { from, to, .. }) = (self.solver, self.grid);
        let missed = who(|end| matches!(end, End::Missed(_))).map(|who| {
            format!("there is no solution for {who}: no `{name}` from {from} to {to} brings `{target}` to its goal")
        });
        let past = who(|end| matches!(end, End::Found { is_past: true, .. })).map(|who| {
            format!("`{target}` jumps past its goal for {who}, and the value is where it jumps")
        });
        let weight = self.solver.weight.iter().map(|weight| {
            format!("each person is solved for alone, so the weight `{weight}` plays no part")
        });
        missed.into_iter().chain(past).chain(weight).collect()
    }
}

fn aim<'s>(solver: &'s Solver<'_>, target: &str) -> Outcome<Aim<'s>> {
    let (run, model) = (&solver.run, solver.run.model);
    let unit_of = |name: &str| {
        let field = run.field(name).filter(|it| {
            matches!(it.value_type(), ValueType::Float | ValueType::Whole | ValueType::Flag)
        });
        field
            .map(|it| it.unit().to_owned())
            .ok_or_else(|| refusal(format!("`{name}` is no number, so it has no goal and is none")))
    };
    let unit = unit_of(target)?;
    let name = match (solver.goal_number()?, &solver.goal) {
        (None, Goal::Column(name)) => name.as_str(),
        (number, _) => return Ok(Aim::Number(number.unwrap_or_default())),
    };
    let (node, is_baseline) = match shown::compared(model, name) {
        Some((node, "baseline")) if model.knows(node) => (node, true),
        _ if model.knows(name) => (name, false),
        _ => return Ok(Aim::Column(name)),
    };
    let own = unit_of(node)?;
    if own != unit {
        return Err(refusal(format!(
            "`{target}` is in {unit}, but its goal `{name}` is in {own}; take both in one unit"
        )));
    }
    // A column with the target's own name holds what was observed, and must not stand in for it.
    Ok(if name == target { Aim::Column(name) } else { Aim::Node(node, is_baseline) })
}
