//! Computes shuffled rows family by family.
//!
//! Where relatives stand far apart, each aggregate and each join is a pass over whole columns with
//! a jump in memory for each row. It is then quicker to copy the families together, pass them through
//! all steps side by side, and put their results back. Each family keeps the order of its rows, so
//! the results have the same bits.

use std::{cmp::Reverse, ops::Range};

use super::{
    Evaluation,
    blocks::Blocks,
    gather::{Moves, gather},
    link_pass::Rest,
    values::Values,
};
use crate::engine::{
    ids::FamilyOrder,
    machine::parallel::{self, TASK},
    program::{Op, Slot, StepKind},
};

/// The columns of fewer rows stay in the processor's cache, where a jump costs little.
const LEAST_ROWS: usize = 2 * TASK;

/// The families are copied in so many parts, one after the other. Each part reads through all of a
/// column's memory, so more parts take more time, and fewer take more room.
const PARTS: usize = 4;

/// The order of the families, and what the steps that are left read and leave.
struct Sorting {
    order: FamilyOrder,
    reads: Vec<Slot>,
    results: Vec<Slot>,
}

impl Evaluation<'_> {
    /// Computes the rest family by family if that saves time, and tells whether it is done.
    ///
    /// It gives up at a fault, so that the caller finds the one that comes first in the table.
    pub(super) fn run_sorted(&mut self, rest: &Rest<'_>) -> bool {
        let Some(sorting) = self.sorting(rest) else { return false };
        let column = |&slot: &Slot| self.pool.column(self.program.steps[slot].kind, self.rows[0]);
        let mut results: Vec<_> = sorting.results.iter().map(column).collect();
        let mut copy = Evaluation::new(self.program, Vec::new());
        let mut parts = parts(&sorting.order).into_iter();
        if !parts.all(|part| self.run_part(rest, &sorting, part, &mut copy, &mut results)) {
            return false;
        }
        sorting.results.iter().zip(results).for_each(|(&slot, column)| self.values[slot] = column);
        true
    }

    fn sorting(&self, rest: &Rest<'_>) -> Option<Sorting> {
        let (program, steps, count) = (self.program, &self.program.steps, self.rows[0]);
        if count < LEAST_ROWS || !self.probes.is_empty() || self.encloses_all(&rest.given) {
            return None;
        }
        let (mut reads, computed) = rest.steps(program);
        reads.retain(|&slot| !steps[slot].is_shared());
        let needs_all_rows = |&slot: &Slot| match &steps[slot].op {
            Op::ColumnBody(_) | Op::MatchById { .. } | Op::Derivative(_) => true,
            _ => steps[slot].population != 0,
        };
        let is_far = |links: &Slot| !self.enclosed.contains(links);
        let jumps = computed.iter().filter(|&&it| steps[it].links().iter().any(is_far)).count();
        let is_kept = program.flags(rest.kept);
        let results: Vec<Slot> = computed.iter().copied().filter(|&it| is_kept[it]).collect();
        let has_other_table = reads.iter().any(|&it| matches!(steps[it].op, Op::MatchById { .. }));
        if jumps < reads.len() + results.len()
            || has_other_table
            || computed.iter().any(needs_all_rows)
        {
            return None;
        }
        // A late link may be made from a pointer that no other step follows.
        let connecting = if rest.late_links.is_empty() { &reads } else { &rest.given };
        let order = FamilyOrder::new(self.families(connecting, count));
        let are_small = order.families().all(|family| family.len() <= TASK);
        are_small.then_some(Sorting { order, reads, results })
    }

    /// Computes the families at some positions in `copy`, and writes their rows of the results.
    fn run_part(
        &self,
        rest: &Rest<'_>,
        Sorting { order, reads, results }: &Sorting,
        part: Range<usize>,
        copy: &mut Evaluation<'_>,
        columns: &mut [Values<'_>],
    ) -> bool {
        let (steps, (rows, positions)) = (&self.program.steps, members(order, &part));
        let copied = |slot: Slot| match steps[slot].kind {
            StepKind::Links | StepKind::Other => {
                let shift = (part.start as u32).wrapping_neg();
                self.copied(slot, &order.rows[part.clone()], order, |_| shift)
            }
            _ if matches!(self.values[slot], Values::Nothing) => Values::Nothing,
            kind => {
                let mut column = copy.pool.column(kind, part.len());
                let moves = Moves { from: &rows, to: &positions };
                gather(self.values[slot].argument(), &moves, None, column.output());
                column
            }
        };
        for (&slot, column) in reads.iter().zip(parallel::map(reads.clone(), copied)) {
            copy.values[slot] = column;
        }
        (copy.rows, copy.blocks) = (vec![part.len()], vec![Blocks::even(part.len())]);
        let links = reads.iter().copied().filter(|&slot| steps[slot].kind == StepKind::Links);
        copy.enclose(&Vec::from_iter(links));
        let rest = Rest { kept: results, ..rest.clone() };
        if !matches!(copy.run_in_place(&rest), Some(Ok(()))) {
            return false;
        }
        parallel::map(results.iter().zip(columns).collect(), |(&slot, column)| {
            let moves = Moves { from: &positions, to: &rows };
            gather(copy.values[slot].argument(), &moves, None, column.output());
        });
        for values in &mut copy.values {
            copy.pool.keep(std::mem::replace(values, Values::Nothing));
        }
        self.advance(part.len() * rest.steps(self.program).1.len());
        true
    }
}

/// The positions of each part. The longest comes first, so that its columns serve the others too.
fn parts(order: &FamilyOrder) -> Vec<Range<usize>> {
    let cut = |part: usize| {
        let wanted = order.rows.len() as u64 * part as u64 / PARTS as u64;
        order.starts[order.starts.partition_point(|&start| u64::from(start) < wanted)] as usize
    };
    let mut parts: Vec<_> = (0..PARTS).map(|part| cut(part)..cut(part + 1)).collect();
    parts.retain(|part| !part.is_empty());
    parts.sort_by_key(|part| Reverse(part.len()));
    parts
}

/// The rows of a part in the table's order, which memory serves best, and the position of each in the part.
fn members(order: &FamilyOrder, part: &Range<usize>) -> (Vec<u32>, Vec<u32>) {
    let (mut rows, mut positions) = (vec![0; part.len() + 1], vec![0; part.len() + 1]);
    let mut count = 0;
    // Writing each row, and keeping only some, leaves no branch to mispredict.
    for (row, position) in (0..).zip(&order.positions) {
        let position = position.wrapping_sub(part.start as u32);
        (rows[count], positions[count]) = (row, position);
        count += usize::from((position as usize) < part.len());
    }
    rows.truncate(count);
    positions.truncate(count);
    (rows, positions)
}
