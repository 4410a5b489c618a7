//! Aggregates. Each adds its members in row order, on however many threads.

use std::ops::Range;

use super::{rows::RowFault, values::Links};
use crate::{
    engine::parallel::{self, TASK},
    model::{
        call::{Argument, Output},
        declaration::Operation,
    },
};

/// The rows whose members are sorted out together. An offset among them is a `u8`.
const BATCH: usize = 256;

/// Who takes part in which aggregate.
#[derive(Clone, Copy)]
struct Members<'a> {
    links: &'a Links,
    when: Option<&'a [bool]>,
}

/// Writes each aggregate to the row that its members link to. Over nobody it is zero or false,
/// and for `all` true.
pub(super) fn reduce(
    operation: Operation,
    links: &Links,
    of: Option<Argument<'_>>,
    when: Option<&[bool]>,
    output: Output<'_>,
) -> Result<(), RowFault> {
    use {Argument::*, Operation::*};
    let members = Members { links, when };
    let no_number = |it: &[f64]| {
        let cause = "its members' values are infinite in both directions";
        parallel::position(it, f64::is_nan).map_or(Ok(()), |row| Err((row, cause.to_owned())))
    };
    match (operation, of, output) {
        (Count, _, Output::Wholes(output)) => members.fold(output, 0, |count, _| count + 1),
        (Sum, Some(Floats(of)), Output::Floats(output)) => {
            members.fold(output, 0.0, |sum, row| sum + of[row]);
            no_number(output)?;
        }
        (Sum, Some(Wholes(of)), Output::Wholes(output)) => {
            // The least number marks an overflow, and stays.
            let add = |sum: i64, row: usize| sum.checked_add(of[row]).filter(|_| sum != i64::MIN);
            members.fold(output, 0, |sum, row| add(sum, row).unwrap_or(i64::MIN));
            if let Some(row) = parallel::position(output, |sum| sum == i64::MIN) {
                return Err((row, "the sum is too large for an `i64`".to_owned()));
            }
        }
        (Mean, Some(Floats(of)), Output::Floats(output)) => {
            let add = |(sum, count), row: usize| (sum + of[row], count + 1.0);
            members.fold_then(output, (0.0, 0.0), add, |(sum, count)| sum / f64::max(count, 1.0));
            no_number(output)?;
        }
        (Min, Some(Floats(of)), Output::Floats(output)) => members.choose(output, of, f64::min),
        (Max, Some(Floats(of)), Output::Floats(output)) => members.choose(output, of, f64::max),
        (Min, Some(Wholes(of)), Output::Wholes(output)) => members.choose(output, of, i64::min),
        (Max, Some(Wholes(of)), Output::Wholes(output)) => members.choose(output, of, i64::max),
        (Any, Some(Flags(of)), Output::Flags(output)) => {
            members.fold(output, false, |any, row| any | of[row])
        }
        (All, Some(Flags(of)), Output::Flags(output)) => {
            members.fold(output, true, |all, row| all & of[row])
        }
        _ => unreachable!("the plan gives {operation:?} values of its own type"),
    }
    Ok(())
}

impl Members<'_> {
    /// Cuts the results into parts. Where families stand together, each part needs few other rows.
    fn in_parts<T: Send>(self, output: &mut [T], work: impl Fn(usize, &mut [T]) + Sync + Send) {
        if self.links.reach <= TASK / 4 {
            parallel::fill(output, work);
        } else {
            work(0, output);
        }
    }

    /// Adds each member to its total, where `totals` are those of the rows from `start`.
    #[inline]
    fn add_up<T: Copy>(self, start: usize, totals: &mut [T], add: impl Fn(T, usize) -> T) {
        let Links { rows: links, reach } = self.links;
        let rows: Range<usize> =
            start.saturating_sub(*reach)..links.len().min(start + totals.len() + reach);
        for first in rows.clone().step_by(BATCH) {
            let batch = first..rows.end.min(first + BATCH);
            let takes_part = self.when.map_or(&[true; BATCH][..], |when| &when[batch.clone()]);
            // Sorting out those who take part first leaves no branch to mispredict.
            let (mut members, mut count) = ([0_u8; BATCH], 0);
            for (offset, (&link, &takes_part)) in links[batch].iter().zip(takes_part).enumerate() {
                members[count % BATCH] = offset as u8;
                count +=
                    usize::from(takes_part & ((link as usize).wrapping_sub(start) < totals.len()));
            }
            for row in members[..count].iter().map(|&offset| first + usize::from(offset)) {
                let total = &mut totals[links[row] as usize - start];
                *total = add(*total, row);
            }
        }
    }

    fn fold<T: Copy + Send + Sync>(
        self,
        output: &mut [T],
        none: T,
        add: impl Fn(T, usize) -> T + Sync,
    ) {
        self.in_parts(output, |start, totals| {
            totals.fill(none);
            self.add_up(start, totals, &add);
        });
    }

    /// Like `fold`, with totals of another type than the results.
    fn fold_then<S: Copy + Sync, T: Send>(
        self,
        output: &mut [T],
        none: S,
        add: impl Fn(S, usize) -> S + Sync,
        finish: impl Fn(S) -> T + Sync,
    ) {
        self.in_parts(output, |start, results| {
            let mut totals = vec![none; results.len()];
            self.add_up(start, &mut totals, &add);
            results.iter_mut().zip(totals).for_each(|(result, total)| *result = finish(total));
        });
    }

    fn choose<T: Copy + Default + Send + Sync>(
        self,
        output: &mut [T],
        of: &[T],
        better: impl Fn(T, T) -> T + Sync,
    ) {
        let add = |best: Option<T>, row: usize| Some(better(best.unwrap_or(of[row]), of[row]));
        self.fold_then(output, None, add, Option::unwrap_or_default);
    }
}
