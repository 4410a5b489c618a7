//! Passes each block of rows through all the steps of a phase, on all threads.

use std::sync::{
    Mutex,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use foldhash::{HashMap, HashMapExt};

use super::{
    Evaluation, Fault, blocks::LONGEST, kept::KeptColumn, layout::Layout, slices::SLACK,
    values::Values,
};
use crate::engine::{machine::parallel, program::Slot};

impl Evaluation<'_> {
    /// Computes steps of one population, and stores those that are kept.
    pub(super) fn run_blocks(&mut self, slots: &[Slot], is_kept: &[bool]) -> Result<(), Fault> {
        let steps = &self.program.steps;
        let population = steps[slots[0]].population;
        let rows = self.rows[population];
        let kept: Vec<Slot> = slots.iter().copied().filter(|&slot| is_kept[slot]).collect();
        let make = |kind| KeptColumn::new(kind, rows, self.pool.used(kind, rows));
        let mut columns: Vec<_> = kept.iter().map(|&slot| make(steps[slot].kind)).collect();
        let mut constants = HashMap::new();
        for &argument in slots.iter().flat_map(|&slot| &steps[slot].arguments) {
            if let Some(value) = self.constant(argument) {
                constants
                    .entry(argument)
                    .or_insert_with(|| Values::repeat(value, rows.min(LONGEST) + 2 * SLACK));
            }
        }
        let layout = Layout::new(self, slots, &kept, &constants);

        let mut rests: Vec<_> = columns.iter_mut().map(KeptColumn::whole).collect();
        let tasks = self.blocks[population].tasks().map(|task| {
            (task, rests.iter_mut().map(|rest| rest.split_off(task.rows().len())).collect())
        });
        // Tasks after a fault are skipped, and those before it are not, so the first is found.
        let first_fault = AtomicUsize::new(usize::MAX);
        let spares = Mutex::new(Vec::new());
        let outcomes = parallel::map(tasks.collect(), |(task, parts)| {
            let rows = task.rows();
            if first_fault.load(Relaxed) < rows.start {
                return Ok(Vec::new());
            }
            let spare = spares.lock().ok().and_then(|mut it| it.pop());
            let mut scratch = spare.unwrap_or_else(|| layout.scratch(self.rows[population]));
            let outcome = layout.run(task, parts, &mut scratch);
            if let Ok(mut spares) = spares.lock() {
                spares.push(scratch);
            }
            if outcome.is_err() {
                first_fault.fetch_min(rows.start, Relaxed);
            }
            self.advance(rows.len() * slots.len());
            outcome
        });
        for outcome in outcomes {
            self.probed.extend(outcome?);
        }
        kept.into_iter()
            .zip(columns)
            .for_each(|(slot, column)| self.values[slot] = column.finish());
        Ok(())
    }
}
