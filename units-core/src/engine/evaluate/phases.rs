//! Sorts a program's steps into phases, so that as few columns as possible are kept whole.

use crate::engine::program::{Granularity, Op, Program, Slot};

/// The phase that checks the data's pointers. A body on whole columns that came sooner would meet
/// a wrong one first, and could not name its row.
const POINTERS_CHECKED: usize = 3;

/// Even phases go block by block, odd ones take whole columns.
pub(super) struct Phases {
    pub phases: Vec<Phase>,
    /// For each slot, whether a later phase or the caller reads it.
    pub is_kept: Vec<bool>,
}

#[derive(Default)]
pub(super) struct Phase {
    pub steps: Vec<Slot>,
    /// The columns that nothing reads after it.
    pub frees: Vec<Slot>,
}

impl Phases {
    /// The caller reads `kept`; `checks` are run for their faults; the values of `given` are there.
    /// The `enclosed` links lead out of no block. Those that are not given are found block by block.
    pub fn new(
        program: &Program<'_>,
        kept: &[Slot],
        checks: &[Slot],
        given: &[Slot],
        enclosed: &[Slot],
    ) -> Self {
        let steps = &program.steps;
        let [is_given, is_wanted, stays_within] =
            [given, kept, enclosed].map(|it| program.flags(it));
        let is_leaf =
            |slot: Slot| steps[slot].op.granularity() == Granularity::Leaf || is_given[slot];
        let mut order = program.needed_by(&[kept, checks].concat(), is_leaf);
        order.retain(|&slot| !is_leaf(slot));
        let is_enclosed = |slot: Slot| match steps[slot].links() {
            [] => stays_within[slot],
            links => links.iter().all(|&it| stays_within[it]),
        };
        let is_by_rows =
            |slot: Slot| steps[slot].op.granularity() == Granularity::Rows || is_enclosed(slot);
        let reads_across_rows =
            |slot: Slot, position| steps[slot].op.reads_across_rows(position) && !is_enclosed(slot);
        // Each argument that is computed, and whether it must be complete before the step starts.
        let needs = |slot: Slot| {
            let arguments = steps[slot].arguments.iter().enumerate().filter(|it| !is_leaf(*it.1));
            arguments.map(move |(position, &argument)| {
                (argument, reads_across_rows(slot, position) || !is_by_rows(argument))
            })
        };

        // Whole columns come as early as they can, so that the data is checked first.
        let mut phase = vec![0; steps.len()];
        for &slot in &order {
            let earliest =
                needs(slot).map(|(argument, whole)| phase[argument] + usize::from(whole));
            let is_body = matches!(steps[slot].op, Op::ColumnBody(_));
            let earliest = earliest.fold(if is_body { POINTERS_CHECKED } else { 0 }, usize::max);
            phase[slot] =
                if is_by_rows(slot) { earliest.next_multiple_of(2) } else { earliest | 1 };
        }
        // Blocks come as late as they can, so that they pass through many steps at once.
        let last = order.iter().map(|&slot| phase[slot]).max().unwrap_or(0).next_multiple_of(2);
        let mut latest = vec![last; steps.len()];
        for &slot in order.iter().rev() {
            if is_by_rows(slot) {
                phase[slot] = latest[slot] & !1;
            }
            for (argument, whole) in needs(slot) {
                latest[argument] = latest[argument].min(phase[slot] - usize::from(whole));
            }
        }

        // A column is checked in the phase of its first reader, which then finds it in the cache.
        let mut first_read = vec![last; steps.len()];
        for &slot in &order {
            for (position, &argument) in steps[slot].arguments.iter().enumerate() {
                let across = usize::from(reads_across_rows(slot, position));
                first_read[argument] = first_read[argument].min(phase[slot].saturating_sub(across));
            }
        }
        for &slot in order.iter().filter(|&&slot| matches!(steps[slot].op, Op::Within(_))) {
            phase[slot] = first_read[steps[slot].arguments[0]] & !1;
        }

        let mut phases: Vec<Phase> = (0..=last).map(|_| Phase::default()).collect();
        let mut last_read = phase.clone();
        for &slot in &order {
            phases[phase[slot]].steps.push(slot);
            for &argument in &steps[slot].arguments {
                last_read[argument] = last_read[argument].max(phase[slot]);
            }
        }
        let mut is_kept: Vec<bool> =
            last_read.iter().zip(&phase).map(|(read, own)| read > own).collect();
        for slot in order.iter().chain(given).copied().filter(|&slot| !is_wanted[slot]) {
            phases[last_read[slot]].frees.push(slot);
        }
        kept.iter().for_each(|&slot| is_kept[slot] = true);
        Self { phases, is_kept }
    }
}
