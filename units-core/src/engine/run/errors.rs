//! Turns a failed step into an error that names the column or the formula, and the person.

use super::{execute::Execution, split::crossing_pointer};
use crate::{
    engine::{
        evaluate::{Fault, Problem},
        plan::Output,
        program::{Op, Population, Slot},
    },
    model::{DataFault, Details, Error, Key},
};

impl Execution<'_> {
    pub(in crate::engine) fn explain_fault(&self, fault: Fault) -> Error {
        let Fault { slot, row, other_row, problem } = fault;
        let program = &self.prepared.plan.program;
        let step = &program.steps[slot];
        let in_data =
            |column, problem| self.data_fault(step.population, column, [row, other_row], problem);
        let is_column = |slot: Slot| matches!(program.steps[slot].op, Op::Column(_));
        match step.op {
            Op::MatchById { .. } => {
                in_data(program.model.name(Key::P_ID), self.lost_person(slot, *problem))
            }
            Op::Pointers if let (Some(split), 0) = (&self.split_by, step.population) => {
                in_data(program.name(slot), crossing_pointer(problem.ids[0], split))
            }
            Op::Within(_)
            | Op::Persons
            | Op::Pointers
            | Op::Uniform(_)
            | Op::Nested
            | Op::Carriers(_)
            | Op::Agree(_) => in_data(program.name(slot), *problem),
            Op::Bounded(limit) if limit.is_data => in_data(program.name(slot), *problem),
            Op::Cast if is_column(step.arguments[0]) => {
                in_data(program.name(step.arguments[0]), *problem)
            }
            _ => self.formula_fault(slot, row, *problem),
        }
    }

    /// The error for a fault in a column of a table, in up to two rows.
    pub(super) fn data_fault(
        &self,
        table: Population,
        column: String,
        [row, other_row]: [Option<usize>; 2],
        problem: Problem,
    ) -> Error {
        let date = self.prepared.request.shown(self.prepared.schemas[table].date);
        let details = problem.details(|id| self.batch.original_id(id));
        let [row, other_row] = [row, other_row].map(|row| Some(self.original_row(table, row?)));
        DataFault { date, row, other_row, ..DataFault::new(column, details) }.into()
    }

    /// The problem of a person whom the table of another date lacks.
    fn lost_person(&self, slot: Slot, problem: Problem) -> Problem {
        let program = &self.prepared.plan.program;
        let other = program.steps[program.steps[slot].arguments[1]].population;
        let (schema, name) = (&self.prepared.schemas[other], program.name(slot));
        let needed = format!("`{name}` is needed for the person with `p_id` {{id}}");
        // The months of a whole year are read through no argument.
        let default = match self.prepared.request.is_whole_year {
            true => "leave the person out",
            false => "give the argument a `default`",
        };
        let (cause, cure) = if schema.is_empty {
            let first = schema.date.next_day().unwrap_or(schema.date);
            let cure = format!("add an earlier wave, or {default}");
            (format!("{needed} before {first}, when the data begins"), cure)
        } else {
            let cause = format!("{needed}, but the data at {} has no such row", schema.date);
            (cause, format!("add one, or {default}"))
        };
        Problem { cause, ..problem }.cure(cure)
    }

    fn formula_fault(&self, slot: Slot, row: Option<usize>, problem: Problem) -> Error {
        let program = &self.prepared.plan.program;
        let p_id = row.map(|row| self.p_id(program.steps[slot].population, row));
        let mut details = problem.details(|id| self.batch.original_id(id));
        details.ids.splice(..0, p_id.map(|id| self.batch.original_id(id) as u64));
        let cause = match &self.circumstances(slot)[..] {
            [] => details.to_string(),
            circumstances => format!("{details} ({})", circumstances.join("; ")),
        };
        Error::Formula { node: program.name(slot), p_id, cause, details: Box::new(details) }
    }

    /// Where a step's formula stands, and how the run came to compute it.
    fn circumstances(&self, slot: Slot) -> Vec<String> {
        let (request, plan) = (&self.prepared.request, &self.prepared.plan);
        let program = &plan.program;
        let mut found = Vec::new();
        if let Op::Body(formula) | Op::ColumnBody(formula) = program.steps[slot].op {
            found.push(format!("the formula is at {}", formula.0.place()));
        }
        if let Some(context) = plan.planned.iter().find(|it| it.slot == slot).map(|it| it.context) {
            found.extend(request.shown(context.date).map(|date| format!("read at {date}")));
            found.extend(context.hypothesis.map(|_| "under a hypothesis".to_owned()));
            found.extend((!context.reformed).then(|| "in the baseline".to_owned()));
        }
        let needs_it =
            |output: &&Output| program.needed_by(&[output.slot], |_| false).contains(&slot);
        let target = plan.outputs.iter().find(needs_it).filter(|it| it.name != program.name(slot));
        found.extend(target.map(|it| format!("the target `{}` needs it", it.name)));
        found
    }
}

impl Problem {
    /// The problem with its ids filled in, each as `original` gives it.
    pub(in crate::engine) fn details(self, original: impl Fn(i64) -> i128) -> Details {
        let ids: Vec<i128> = self.ids.into_iter().map(original).collect();
        let fill = |cause: String, id: &i128| cause.replacen("{id}", &id.to_string(), 1);
        Details {
            cause: ids.iter().fold(self.cause, fill),
            cure: self.cure,
            ids: ids.into_iter().filter_map(|id| id.try_into().ok()).collect(),
        }
    }
}
