//! Aggregates. Each adds its members in row order, on however many threads.

use std::hint::select_unpredictable;

use super::{
    block_links::BlockLinks, blocks::LONGEST, rows::RowFault, selection::Selection, values::Links,
};
use crate::{
    engine::machine::parallel::{self, TASK, first, widest},
    model::{
        call::{Argument, Output},
        declaration::Operation,
    },
};

/// Writes each aggregate to the row that its members link to. Over nobody it is zero or false,
/// and for `all` true. The arguments are the values, unless it counts, and maybe a condition.
pub(super) fn reduce(
    operation: Operation,
    links: &Links,
    arguments: &[Argument<'_>],
    mut output: Output<'_>,
) -> Result<(), RowFault> {
    let rows = output.len();
    // Where families stand together, each part of the results needs few other rows.
    let length = if links.reach <= TASK / 4 { TASK } else { rows };
    let parts = (0..rows).step_by(length.max(1));
    let parts = parts.map(|start| (start, output.split_off(length.min(rows - start))));
    let outcomes = parallel::map(parts.collect(), |(start, output)| {
        let members = start.saturating_sub(links.reach)..rows.min(start + length + links.reach);
        let arguments: Vec<_> = arguments.iter().map(|it| it.rows(members.clone())).collect();
        let members = Nearby { links: &links.rows[members], start: start as u32 };
        part(operation, &members, &arguments, output).map_err(|(row, cause)| (start + row, cause))
    });
    outcomes.into_iter().collect()
}

/// Like [`reduce`] for some of the results, given rows that hold all their members.
pub(super) fn part(
    operation: Operation,
    members: &impl Members,
    arguments: &[Argument<'_>],
    output: Output<'_>,
) -> Result<(), RowFault> {
    widest(
        #[inline(always)]
        || aggregate(operation, members, arguments, output),
    )
}

#[inline(always)]
fn aggregate(
    operation: Operation,
    members: &impl Members,
    arguments: &[Argument<'_>],
    output: Output<'_>,
) -> Result<(), RowFault> {
    use {Argument::*, Operation::*};
    let (of, when) = arguments.split_at(usize::from(operation != Count));
    let when = if let [Flags(when)] = when { Some(*when) } else { None };
    let no_number = |it: &[f64]| {
        let cause = "its members' values are infinite in both directions";
        first(it, f64::is_nan).map_or(Ok(()), |row| Err((row, cause.to_owned().into())))
    };
    let counts = |rows: usize| {
        let mut counts = vec![0_u32; rows];
        members.fold(when, |_| 1, (0, |a, b| a + b), &mut counts);
        counts
    };
    match (operation, of, output) {
        (Count, _, Output::Wholes(output)) => members.fold(when, |_| 1, (0, |a, b| a + b), output),
        (Sum | Mean, [Floats(of)], Output::Floats(output)) => {
            members.fold(when, |row| of[row], (0.0, |a, b| a + b), output);
            if operation == Mean {
                let counts = counts(output.len());
                output.iter_mut().zip(counts).for_each(|(sum, it)| *sum /= f64::from(it.max(1)));
            }
            no_number(output)?;
        }
        (Sum, [Wholes(of)], Output::Wholes(output)) => {
            // The least number marks an overflow, and stays.
            let add = |sum: i64, it| sum.checked_add(it).filter(|_| sum != i64::MIN);
            members.fold(when, |row| of[row], (0, |a, b| add(a, b).unwrap_or(i64::MIN)), output);
            if let Some(row) = first(output, |sum| sum == i64::MIN) {
                return Err((row, "the sum is too large for an `i64`".to_owned().into()));
            }
        }
        (Min | Max, [Floats(of)], Output::Floats(output)) => {
            match operation {
                Min => members.fold(when, |row| of[row], (f64::INFINITY, f64::min), output),
                _ => members.fold(when, |row| of[row], (f64::NEG_INFINITY, f64::max), output),
            }
            zero_over_nobody(&counts(output.len()), output);
        }
        (Min | Max, [Wholes(of)], Output::Wholes(output)) => {
            match operation {
                Min => members.fold(when, |row| of[row], (i64::MAX, i64::min), output),
                _ => members.fold(when, |row| of[row], (i64::MIN, i64::max), output),
            }
            zero_over_nobody(&counts(output.len()), output);
        }
        (Any, [Flags(of)], Output::Flags(output)) => {
            members.fold(when, |row| of[row], (false, |a, b| a | b), output)
        }
        (All, [Flags(of)], Output::Flags(output)) => {
            members.fold(when, |row| of[row], (true, |a, b| a & b), output)
        }
        _ => unreachable!("the plan gives {operation:?} values of its own type"),
    }
    Ok(())
}

#[inline(always)]
fn zero_over_nobody<T: Copy + Default>(counts: &[u32], results: &mut [T]) {
    for (result, &count) in results.iter_mut().zip(counts) {
        *result = select_unpredictable(count > 0, *result, T::default());
    }
}

/// Which rows belong to which total.
pub(super) trait Members {
    /// Starts each total with `none`, and adds the value of each member for whom `when` holds.
    /// Adding `none` must change no total.
    fn fold<T: Copy>(
        &self,
        when: Option<&[bool]>,
        value: impl Fn(usize) -> T,
        rule: (T, impl Fn(T, T) -> T),
        totals: &mut [T],
    );
}

impl Members for BlockLinks {
    #[inline(always)]
    fn fold<T: Copy>(
        &self,
        when: Option<&[bool]>,
        value: impl Fn(usize) -> T,
        (none, add): (T, impl Fn(T, T) -> T),
        totals: &mut [T],
    ) {
        let when = &when.unwrap_or(&[true; LONGEST])[..totals.len()];
        let share = |row: usize| select_unpredictable(when[row], value(row), none);
        if self.is_group {
            // Each row starts as a group of its own, and then hands its share to the first.
            totals.iter_mut().enumerate().for_each(|(row, total)| *total = add(none, share(row)));
            for (row, first) in self.pairs() {
                let share = std::mem::replace(&mut totals[row], none);
                totals[first] = add(totals[first], share);
            }
        } else {
            totals.fill(none);
            self.pairs().for_each(|(row, link)| totals[link] = add(totals[link], share(row)));
        }
    }
}

/// Rows around some totals, of which any may link to one of them.
struct Nearby<'a> {
    links: &'a [u32],
    /// The row of the first total.
    start: u32,
}

impl Members for Nearby<'_> {
    #[inline(always)]
    fn fold<T: Copy>(
        &self,
        when: Option<&[bool]>,
        value: impl Fn(usize) -> T,
        (none, add): (T, impl Fn(T, T) -> T),
        totals: &mut [T],
    ) {
        totals.fill(none);
        let (mut selection, mut takes_part) = (Selection::new(), [false; LONGEST]);
        for (first, links) in (0..).step_by(LONGEST).zip(self.links.chunks(LONGEST)) {
            let when = when.map_or(&[true; LONGEST][..], |when| &when[first..]);
            for ((takes_part, link), when) in takes_part.iter_mut().zip(links).zip(when) {
                *takes_part = when & (link.wrapping_sub(self.start) < totals.len() as u32);
            }
            for &member in selection.of(&takes_part[..links.len()]) {
                let member = usize::from(member);
                let total = &mut totals[(links[member] - self.start) as usize];
                *total = add(*total, value(first + member));
            }
        }
    }
}
