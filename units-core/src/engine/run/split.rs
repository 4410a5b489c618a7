//! Executes a run on data that is split into parts, and checks that the parts are independent.
//!
//! A part is the rows with one value of the split column. A batch holds whole parts. Each check
//! looks at parts and not at batches, so whether data is refused does not depend on where the batches
//! are cut.

use super::{Prepared, breaches::BreachTotals, execute::Execution};
use crate::{
    engine::{
        Batch, Results,
        evaluate::Problem,
        ids::{NOBODY, SeenIds},
        program::{Op, Slot},
    },
    model::{DataFault, Error, Key, declaration::Body},
};

/// A prepared run in the middle of a stream of batches.
pub(crate) struct Split<'a> {
    prepared: &'a Prepared<'a>,
    /// The name of the split column.
    column: String,
    p_ids: SeenIds,
    /// Each step that links the members of a group, with that group's ids so far.
    groups: Vec<(Slot, SeenIds)>,
    /// The steps that follow pointers.
    pointers: Vec<Slot>,
    breaches: BreachTotals,
}

#[cfg_attr(not(any(feature = "csv", feature = "arrow")), allow(dead_code))]
impl Prepared<'_> {
    /// Starts a stream of batches that are cut between the values of `column`.
    pub(crate) fn split_by(&self, column: &str) -> Result<Split<'_>, Error> {
        let plan = &self.plan;
        let on_whole_columns = plan.live().filter_map(|planned| planned.declaration).find(|it| {
            it.formula().is_some_and(|formula| matches!(formula.body, Body::Columns(_)))
        });
        if let Some(declaration) = on_whole_columns {
            return Err(Error::Request(format!(
                "`{}` ({}) takes whole columns, so it would give other results on data that is \
                 split by `{column}`; run without splitting, or give it as a column",
                declaration.name,
                declaration.place(),
            )));
        }
        let outputs = plan.outputs.iter().map(|output| output.slot);
        let rules = plan.rules.iter().map(|rule| rule.slot);
        let roots: Vec<Slot> = outputs.chain(rules).chain(plan.checks.iter().copied()).collect();
        let needed = plan.program.needed_by(&roots, |_| false);
        let steps = |op: Op| {
            let steps = &plan.program.steps;
            needed
                .iter()
                .copied()
                .filter(move |&it| steps[it].op == op && steps[it].population == 0)
        };
        Ok(Split {
            prepared: self,
            column: column.to_owned(),
            p_ids: SeenIds::default(),
            groups: steps(Op::Groups).map(|slot| (slot, SeenIds::default())).collect(),
            pointers: steps(Op::Pointers).collect(),
            breaches: BreachTotals::default(),
        })
    }
}

#[cfg_attr(not(any(feature = "csv", feature = "arrow")), allow(dead_code))]
impl Split<'_> {
    /// Computes the next batch. `starts` are the rows in which a part begins, in order and from 0.
    ///
    /// The notices of breaches count all batches so far, so those of the last batch are complete.
    pub fn execute(&mut self, batch: &Batch<'_>, starts: &[usize]) -> Result<Results, Error> {
        let steps = &self.prepared.plan.program.steps;
        let links = self.groups.iter().map(|group| group.0).chain(self.pointers.iter().copied());
        let kept: Vec<Slot> = links.flat_map(|slot| [slot, steps[slot].arguments[0]]).collect();
        Execution::start(self.prepared, batch, |mut execution| {
            execution.split_by = Some(self.column.clone());
            execution.evaluate(&kept)?;
            self.refuse_crossings(&execution, starts)?;
            self.record_ids(&execution)?;
            self.breaches.add(&mut execution);
            Ok(execution.into_results())
        })
    }

    /// Ends the stream. An id that came back long after its first use may only show here.
    ///
    /// Such an id is no stand-in, since no two batches have the same stand-ins.
    pub fn finish(self) -> Result<(), Error> {
        let program = &self.prepared.plan.program;
        let error = |column, problem: Problem| {
            Error::from(DataFault::new(column, problem.details(i128::from)))
        };
        let p_id = program.model.name(Key::P_ID);
        self.p_ids.finish().map_err(|id| error(p_id, Problem::repeated_p_id(id)))?;
        self.groups.into_iter().try_for_each(|(slot, seen)| {
            seen.finish().map_err(|id| error(program.name(slot), crossing_group(id, &self.column)))
        })
    }

    fn refuse_crossings(&self, execution: &Execution<'_>, starts: &[usize]) -> Result<(), Error> {
        let (program, values) = (&self.prepared.plan.program, &execution.evaluation.values);
        let ends = starts.iter().skip(1).copied().chain([execution.rows(0)]);
        let mut parts = Vec::with_capacity(execution.rows(0));
        (0_u32..).zip(ends).for_each(|(part, end)| parts.resize(end, part));

        for slot in self.pointers.iter().chain(self.groups.iter().map(|group| &group.0)).copied() {
            let crosses = |(&link, part): (&u32, _)| link != NOBODY && parts[link as usize] != part;
            let links = &values[slot].links().rows;
            let Some(row) = links.iter().zip(parts.iter().copied()).position(crosses) else {
                continue;
            };
            let step = &program.steps[slot];
            let id = values[step.arguments[0]].wholes()[row];
            let problem = match step.op {
                Op::Groups => crossing_group(id, &self.column),
                _ => crossing_pointer(id, &self.column),
            };
            return Err(execution.data_fault(0, program.name(slot), [Some(row), None], problem));
        }
        Ok(())
    }

    fn record_ids(&mut self, execution: &Execution<'_>) -> Result<(), Error> {
        let (program, values) = (&self.prepared.plan.program, &execution.evaluation.values);
        let rows = 0..execution.rows(0);
        let p_id = |row| execution.p_id(0, row);
        self.p_ids.add(rows.clone().map(p_id).collect()).map_err(|id| {
            let place = [rows.clone().find(|&row| p_id(row) == id), None];
            let column = program.model.name(Key::P_ID);
            execution.data_fault(0, column, place, Problem::repeated_p_id(id))
        })?;
        for (slot, seen) in &mut self.groups {
            let ids = values[program.steps[*slot].arguments[0]].wholes();
            // Each group's first member links to itself.
            let links = &values[*slot].links().rows;
            let firsts = rows.clone().filter(|&row| links[row] as usize == row);
            seen.add(firsts.map(|row| ids[row]).collect()).map_err(|id| {
                let place = [ids.iter().position(|&own| own == id), None];
                let problem = crossing_group(id, &self.column);
                execution.data_fault(0, program.name(*slot), place, problem)
            })?;
        }
        Ok(())
    }
}

fn crossing_group(id: i64, split: &str) -> Problem {
    Problem::new(format!("the group {{id}} has members with different values of `{split}`"))
        .id(id)
        .cure(
            "give each group an id of its own, or split by a column that keeps the group together",
        )
}

/// The person may be in another batch, or not exist. One message serves both.
pub(super) fn crossing_pointer(id: i64, split: &str) -> Problem {
    Problem::new(format!("it points to {{id}}, but no row with the same `{split}` has that `p_id`"))
        .id(id)
        .cure("split by a column that keeps relatives together, or write -1 for nobody")
}
