//! Passes each block of rows through all the steps of a phase.

use std::{
    collections::HashMap,
    ops::Range,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use super::{
    Evaluation, Fault, rows,
    values::{SLACK, Values},
};
use crate::{
    engine::{
        op::{Kind, Op, Slot},
        parallel::{self, TASK},
    },
    model::{
        call::{Argument, Output},
        declaration::Constant,
    },
};

/// The rows that pass through the steps together. Their buffers fit the first-level cache.
const BLOCK: usize = 512;

/// Where a block finds a step's values.
#[derive(Clone, Copy)]
enum Place<'a> {
    /// One block, the same for all.
    Constant(Argument<'a>),
    /// A whole column from an earlier phase.
    Column(Argument<'a>),
    /// One of a task's buffers, which holds one block.
    Scratch(usize),
    /// One of a task's buffers, which is its part of a whole column.
    Kept(usize),
}

/// A step with the places of its arguments and its result.
struct Instruction<'a> {
    slot: Slot,
    arguments: Vec<Place<'a>>,
    result: Place<'a>,
}

struct Stage<'a> {
    evaluation: &'a Evaluation<'a>,
    instructions: Vec<Instruction<'a>>,
    /// The kinds of the buffers that come after the kept ones.
    scratch: Vec<Kind>,
    /// The row whose values are recorded.
    probe: Option<usize>,
}

type Probed = Vec<(Slot, Constant)>;

impl Evaluation<'_> {
    /// Computes steps of one population, and stores those that are kept.
    pub(super) fn run_stage(&mut self, slots: &[Slot], is_kept: &[bool]) -> Result<(), Fault> {
        let steps = &self.program.steps;
        let population = steps[slots[0]].population;
        let rows = self.rows[population];
        let kept: Vec<Slot> = slots.iter().copied().filter(|&slot| is_kept[slot]).collect();
        let make = |slot: Slot| self.spare.column(steps[slot].kind, rows);
        let mut columns = parallel::map_if(rows > TASK, kept.clone(), make);
        let mut constants = HashMap::new();
        for &argument in slots.iter().flat_map(|&slot| &steps[slot].arguments) {
            if let Some(value) = self.constant(argument) {
                constants
                    .entry(argument)
                    .or_insert_with(|| Values::repeat(value, rows.min(BLOCK) + SLACK));
            }
        }
        let stage = Stage::new(self, slots, &kept, &constants);

        let mut tasks: Vec<_> = (0..rows).step_by(TASK).map(|start| (start, Vec::new())).collect();
        for column in &mut columns {
            let parts = column.output().chunks(TASK);
            tasks.iter_mut().zip(parts).for_each(|(task, part)| task.1.push(part));
        }
        // Tasks after a fault are skipped, and those before it are not, so the first is found.
        let first_fault = AtomicUsize::new(usize::MAX);
        let outcomes = parallel::map(tasks, |(start, parts)| {
            if first_fault.load(Relaxed) < start {
                return Ok(Vec::new());
            }
            let rows = start..rows.min(start + TASK);
            let outcome = stage.run_task(rows.clone(), parts);
            if outcome.is_err() {
                first_fault.fetch_min(start, Relaxed);
            }
            self.advance(rows.len() * slots.len());
            outcome
        });
        for outcome in outcomes {
            self.probed.extend(outcome?);
        }
        kept.into_iter().zip(columns).for_each(|(slot, column)| self.values[slot] = column);
        Ok(())
    }
}

impl<'a> Stage<'a> {
    fn new(
        evaluation: &'a Evaluation<'a>,
        slots: &[Slot],
        kept: &[Slot],
        constants: &'a HashMap<Slot, Values<'_>>,
    ) -> Self {
        let program = evaluation.program;
        let readers = slots
            .iter()
            .flat_map(|&slot| program.steps[slot].arguments.iter().map(move |&it| (it, slot)));
        let last_reader: HashMap<Slot, Slot> = readers.collect();
        let mut places: HashMap<Slot, Place<'a>> = HashMap::new();
        let (mut scratch, mut free) = (Vec::new(), Vec::<usize>::new());
        let mut instructions = Vec::with_capacity(slots.len());
        for &slot in slots {
            let step = &program.steps[slot];
            let place =
                |&argument: &Slot| match (&program.steps[argument].op, places.get(&argument)) {
                    (Op::Table(position), _) => {
                        Place::Constant(Argument::Table(&program.tables[*position]))
                    }
                    (_, Some(&place)) => place,
                    _ => match constants.get(&argument) {
                        Some(block) => Place::Constant(block.argument().aligned()),
                        None => Place::Column(evaluation.values[argument].argument()),
                    },
                };
            let taken = if step.op == Op::Gather { &[][..] } else { &step.arguments };
            let arguments = taken.iter().map(place).collect();
            let result = match kept.binary_search(&slot) {
                Ok(position) => Place::Kept(position),
                // The buffer that was freed last is the likeliest to be in the cache.
                Err(_) => {
                    match free.iter().rposition(|&it| scratch[it - kept.len()] == step.kind) {
                        Some(position) => Place::Scratch(free.remove(position)),
                        None => {
                            scratch.push(step.kind);
                            Place::Scratch(kept.len() + scratch.len() - 1)
                        }
                    }
                }
            };
            places.insert(slot, result);
            for done in step.arguments.iter().chain([&slot]) {
                if last_reader.get(done).is_none_or(|&reader| reader == slot)
                    && let Some(Place::Scratch(buffer)) = places.remove(done)
                {
                    free.push(buffer);
                }
            }
            instructions.push(Instruction { slot, arguments, result });
        }
        let probe = evaluation.probes.get(program.steps[slots[0]].population).copied().flatten();
        Self { evaluation, instructions, scratch, probe }
    }

    fn run_task(&self, task: Range<usize>, kept: Vec<Output<'_>>) -> Result<Probed, Fault> {
        let block_rows = task.len().min(BLOCK) + SLACK;
        let mut scratch: Vec<_> =
            self.scratch.iter().map(|&kind| Values::zeros(kind, block_rows)).collect();
        let mut buffers: Vec<Output<'_>> = kept;
        buffers.extend(scratch.iter_mut().map(|it| it.output().aligned()));
        let mut probed = Vec::new();
        let mut room: Vec<Argument<'_>> = Vec::new();
        for start in task.clone().step_by(BLOCK) {
            let block = start..task.end.min(start + BLOCK);
            let in_task = block.start - task.start..block.end - task.start;
            let probe = self.probe.filter(|row| block.contains(row));
            for instruction in &self.instructions {
                let (buffer, rows) = match instruction.result {
                    Place::Kept(buffer) => (buffer, in_task.clone()),
                    Place::Scratch(buffer) => (buffer, 0..block.len()),
                    _ => unreachable!("a result goes to a buffer"),
                };
                let mut result = std::mem::replace(&mut buffers[buffer], Output::Flags(&mut []));
                let mut arguments = reuse(room);
                for &place in &instruction.arguments {
                    arguments.push(match place {
                        Place::Constant(values) => values.rows(0..block.len()),
                        Place::Column(values) => values.rows(block.clone()),
                        Place::Scratch(buffer) => buffers[buffer].written().rows(0..block.len()),
                        Place::Kept(buffer) => buffers[buffer].written().rows(in_task.clone()),
                    });
                }
                self.compute(instruction.slot, &arguments, result.rows(rows.clone()), &block)?;
                room = reuse(arguments);
                if let Some(row) = probe {
                    probed.push((instruction.slot, result.written().get(rows.start + row - start)));
                }
                buffers[buffer] = result;
            }
        }
        Ok(probed)
    }

    #[inline]
    fn compute(
        &self,
        slot: Slot,
        arguments: &[Argument<'_>],
        output: Output<'_>,
        block: &Range<usize>,
    ) -> Result<(), Fault> {
        let Evaluation { program, values, .. } = self.evaluation;
        let step = &program.steps[slot];
        let outcome = match (&step.op, &step.arguments[..]) {
            (Op::Gather, &[source, links, ref default @ ..]) => {
                let default = default.first().and_then(|&it| program.steps[it].constant());
                let rows = &values[links].links().rows[block.clone()];
                rows::gather(values[source].argument(), rows, default, output).map_err(|row| {
                    (
                        row,
                        format!(
                            "`{}` points to nobody, and the join has no `default`",
                            program.name(links),
                        ),
                    )
                })
            }
            _ => rows::apply(program, step, arguments, output, block.len()),
        };
        outcome.map_err(|(row, cause)| Fault::new(slot, block.start + row, cause))
    }
}

/// An empty list in the same allocation, free of what the old one borrowed.
#[inline]
fn reuse<'b>(mut list: Vec<Argument<'_>>) -> Vec<Argument<'b>> {
    list.clear();
    list.into_iter().map(|_| Argument::Flags(&[])).collect()
}
