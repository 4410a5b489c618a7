//! From ids to rows, at a cost that does not depend on the size of the ids.

use std::{
    hint::select_unpredictable,
    sync::atomic::{AtomicU32, Ordering::Relaxed},
};

use crate::engine::{machine::pages, machine::parallel};

/// The link of a row that points to nobody. No table has this many rows.
pub(in crate::engine) const NOBODY: u32 = u32::MAX;

/// How many searches wait for memory together.
const BATCH: usize = 128;

/// The first row of each id in a column. Its methods take that column again.
pub(in crate::engine) struct IdMap {
    form: Form,
    /// Whether no id is there twice.
    pub is_unique: bool,
}

/// A cell holds its row's complement: zero is empty, and the greater of two is the earlier row.
enum Form {
    /// Each id is one more than the one before.
    Consecutive,
    /// Each id is greater than the one before.
    Ascending,
    /// The row of each id from the least.
    Dense { least: i64, cells: Vec<u32> },
    /// Open addressing. A cell's bits above `row_mask` hold more of the hash, so that a search
    /// seldom looks at a wrong row's id.
    Hashed { cells: Vec<AtomicU32>, row_mask: u32 },
}

/// Whether each id stands in an order to the one after it.
pub(in crate::engine) fn is_ordered(
    ids: &[i64],
    in_order: impl Fn(i64, i64) -> bool + Sync + Send,
) -> bool {
    let all = |rows: std::ops::Range<usize>| {
        let ids = &ids[rows.start.saturating_sub(1)..rows.end];
        parallel::widest(
            #[inline(always)]
            || {
                let mut breaks = 0;
                for (&a, &b) in ids.iter().zip(ids.get(1..).unwrap_or_default()) {
                    breaks += usize::from(!in_order(a, b));
                }
                breaks == 0
            },
        )
    };
    // Shuffled rows show at once.
    all(0..ids.len().min(64)) && !parallel::over_rows(ids.len(), all).contains(&false)
}

/// How far an id lies above the least. Where that is no `usize`, it is past the end of any list.
#[inline]
fn offset(id: i64, least: i64) -> usize {
    usize::try_from(id.wrapping_sub(least) as u64).unwrap_or(usize::MAX)
}

/// An id's first cell, and the bits that mark it there.
fn hash(id: i64, cells: usize, row_mask: u32) -> (usize, u32) {
    let mixed = (id as u64 ^ (id as u64 >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let mixed = (mixed ^ (mixed >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    (((u128::from(mixed) * cells as u128) >> 64) as usize, mixed as u32 & !row_mask)
}

impl IdMap {
    pub fn new(ids: &[i64]) -> Self {
        if is_ordered(ids, |a, b| a < b) {
            let span = ids.last().map_or(0, |last| last.abs_diff(ids[0]));
            let form = if span < ids.len() as u64 { Form::Consecutive } else { Form::Ascending };
            return Self { form, is_unique: true };
        }
        let widen = |(least, most): (i64, i64), (a, b): (i64, i64)| (least.min(a), most.max(b));
        let none = (i64::MAX, i64::MIN);
        let ranges = parallel::over_rows(ids.len(), |rows| {
            ids[rows].iter().map(|&id| (id, id)).fold(none, widen)
        });
        let (least, most) = ranges.into_iter().fold(none, widen);
        match most.abs_diff(least) {
            span if span < 4 * ids.len() as u64 => Self::dense(ids, least, span as usize + 1),
            _ => Self::hashed(ids),
        }
    }

    /// One thread's plain writes wait for memory together, which is quicker than several threads' atomic ones.
    fn dense(ids: &[i64], least: i64, count: usize) -> Self {
        let mut cells = pages::zeroed(count);
        for (row, &id) in ids.iter().enumerate().rev() {
            cells[offset(id, least)] = !(row as u32);
        }
        let is_unique = cells.iter().filter(|&&cell| cell != 0).count() == ids.len();
        Self { form: Form::Dense { least, cells }, is_unique }
    }

    fn hashed(ids: &[i64]) -> Self {
        let cells = pages::zeroed::<u32>(2 * ids.len()).into_iter().map(AtomicU32::new).collect();
        let row_mask = u32::MAX >> (ids.len() as u32).leading_zeros();
        let mut map = Self { form: Form::Hashed { cells, row_mask }, is_unique: false };
        let unique = parallel::over_rows(ids.len(), |rows| {
            let mut is_unique = true;
            for start in rows.clone().step_by(BATCH) {
                let batch = start..rows.end.min(start + BATCH);
                map.fetch(ids, ids[batch.clone()].iter().copied());
                for row in batch {
                    is_unique &= (row == 0 || ids[row] != ids[row - 1]) && map.insert(ids, row);
                }
            }
            is_unique
        });
        map.is_unique = !unique.contains(&false);
        map
    }

    /// Brings what the searches for some ids will read into the cache, all at once.
    #[inline]
    fn fetch(&self, ids: &[i64], wanted: impl Iterator<Item = i64>) {
        let mut any = 0;
        match &self.form {
            Form::Dense { least, cells } => {
                wanted.for_each(|id| {
                    any |= i64::from(cells[offset(id, *least).min(cells.len() - 1)])
                });
            }
            Form::Hashed { cells, row_mask } => {
                // First all the cells, and then the ids in the rows that they name.
                let mut rows = [0; BATCH];
                for (row, id) in rows.iter_mut().zip(wanted) {
                    let (at, mark) = hash(id, cells.len(), *row_mask);
                    let held = cells[at].load(Relaxed);
                    *row = select_unpredictable(held & !row_mask == mark, !held & row_mask, 0);
                }
                rows.iter().for_each(|&row| any |= ids.get(row as usize).unwrap_or(&0));
            }
            Form::Consecutive | Form::Ascending => {}
        }
        std::hint::black_box(any);
    }

    /// Whether the row's id was new to the hashed form.
    fn insert(&self, ids: &[i64], row: usize) -> bool {
        let Form::Hashed { cells, row_mask } = &self.form else { return true };
        let (id, (mut at, mark)) = (ids[row], hash(ids[row], cells.len(), *row_mask));
        let entry = mark | (!(row as u32) & row_mask);
        loop {
            let held = match cells[at].load(Relaxed) {
                0 => match cells[at].compare_exchange(0, entry, Relaxed, Relaxed) {
                    Ok(_) => return true,
                    Err(held) => held,
                },
                held => held,
            };
            if held & !row_mask == mark && ids[(!held & row_mask) as usize] == id {
                if held < entry {
                    cells[at].fetch_max(entry, Relaxed);
                }
                return false;
            }
            at = if at + 1 == cells.len() { 0 } else { at + 1 };
        }
    }

    /// The first row with an id, or [`NOBODY`]. `near` is where a search in sorted ids starts.
    #[inline]
    pub fn row(&self, ids: &[i64], id: i64, near: usize) -> u32 {
        match &self.form {
            Form::Consecutive => match id.wrapping_sub(ids[0]) as u64 {
                row if row < ids.len() as u64 => row as u32,
                _ => NOBODY,
            },
            Form::Ascending => search_from(ids, id, near).map_or(NOBODY, |row| row as u32),
            Form::Dense { least, cells } => !cells.get(offset(id, *least)).unwrap_or(&0),
            Form::Hashed { cells, row_mask } => {
                let (mut at, mark) = hash(id, cells.len(), *row_mask);
                loop {
                    let held = cells[at].load(Relaxed);
                    if held == 0 {
                        return NOBODY;
                    }
                    if held & !row_mask == mark && ids[(!held & row_mask) as usize] == id {
                        return !held & row_mask;
                    }
                    at = if at + 1 == cells.len() { 0 } else { at + 1 };
                }
            }
        }
    }

    /// Finds the row of each wanted id, where the first stands in row `start` of its own column.
    ///
    /// -1 is nobody. It returns the position of the first other id that is not there.
    #[inline(always)]
    pub fn rows(
        &self,
        ids: &[i64],
        wanted: &[i64],
        start: usize,
        rows: &mut [u32],
    ) -> Option<usize> {
        if let Form::Consecutive = self.form {
            let (first, count) = (ids[0], ids.len() as u64);
            let mut lost = 0;
            for (row, id) in rows.iter_mut().zip(wanted) {
                let offset = id.wrapping_sub(first) as u64;
                *row = if offset < count { offset as u32 } else { NOBODY };
                lost |= if offset < count { 0 } else { !id };
            }
            if lost == 0 {
                return None;
            }
        } else {
            rows.fill(NOBODY);
            for first in (0..wanted.len()).step_by(BATCH) {
                // Most pointers lead to nobody. Sorting them out first saves a branch on each.
                let (mut positions, mut count) = ([0; BATCH], 0);
                for (position, &id) in (first..).zip(wanted[first..].iter().take(BATCH)) {
                    positions[count] = position;
                    count += usize::from(id != -1);
                }
                self.fetch(ids, positions[..count].iter().map(|&position| wanted[position]));
                for &position in &positions[..count] {
                    rows[position] = self.row(ids, wanted[position], start + position);
                }
            }
        }
        let is_lost = |(&row, &id): (&u32, &i64)| (row == NOBODY) & (id != -1);
        let mut any = false;
        for pair in rows.iter().zip(wanted) {
            any |= is_lost(pair);
        }
        any.then(|| rows.iter().zip(wanted).position(is_lost))?
    }

    /// Finds the first row of each of the column's `own` ids, which begin in row `start`.
    pub fn first_rows(&self, ids: &[i64], own: &[i64], start: usize, rows: &mut [u32]) {
        if let Form::Dense { least, cells } = &self.form {
            return rows
                .iter_mut()
                .zip(own)
                .for_each(|(row, &id)| *row = !cells[offset(id, *least)]);
        }
        let batches = own.chunks(BATCH).zip(rows.chunks_mut(BATCH));
        for (start, (own, rows)) in (start..).step_by(BATCH).zip(batches) {
            self.fetch(ids, own.iter().copied());
            for (near, (row, &id)) in (start..).zip(rows.iter_mut().zip(own)) {
                *row = self.row(ids, id, near);
            }
        }
    }

    /// The first row whose id is negative.
    pub fn first_negative(&self, ids: &[i64]) -> Option<usize> {
        let is_sorted = matches!(self.form, Form::Consecutive | Form::Ascending);
        parallel::position(if is_sorted { &ids[..ids.len().min(1)] } else { ids }, |id| id < 0)
    }

    /// The first row whose id an earlier row has, and that row.
    pub fn first_repeat(&self, ids: &[i64]) -> Option<(usize, usize)> {
        let first = |row: usize| self.row(ids, ids[row], row) as usize;
        let row =
            (!self.is_unique).then(|| parallel::find(ids.len(), |row| first(row) != row))??;
        Some((row, first(row)))
    }
}

/// Searches sorted ids in widening steps, since relatives mostly stand in nearby rows.
fn search_from(ids: &[i64], id: i64, near: usize) -> Option<usize> {
    let mut reach = 8;
    loop {
        let (from, to) = (near.saturating_sub(reach).min(ids.len()), ids.len().min(near + reach));
        let window = &ids[from..to];
        let begins_below = from == 0 || window.first().is_some_and(|&first| first <= id);
        let ends_above = to == ids.len() || window.last().is_some_and(|&last| last >= id);
        if begins_below && ends_above {
            return Some(from + window.binary_search(&id).ok()?);
        }
        reach *= 16;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_finds_the_first_row_of_each_id() {
        let mut random = fastrand::Rng::with_seed(1);
        let rows = 2 * parallel::TASK as i64 + 5;
        let columns: [Vec<i64>; 7] = [
            Vec::new(),
            (7..7 + rows).collect(),
            (0..rows).map(|row| row * row).collect(),
            (0..rows).rev().collect(),
            (0..rows).map(|_| random.i64(0..rows / 2)).collect(),
            (0..rows).map(|_| random.i64(0..rows / 2) << 40).collect(),
            vec![i64::MAX, 0, i64::MIN, i64::MAX],
        ];
        for ids in columns {
            let map = IdMap::new(&ids);
            let mut expected = std::collections::HashMap::new();
            for (row, &id) in (0_u32..).zip(&ids) {
                let first = *expected.entry(id).or_insert(row);
                assert_eq!(map.row(&ids, id, random.usize(..2 * ids.len())), first);
            }
            assert_eq!(map.is_unique, expected.len() == ids.len());
            // The last is an id that is there, if it is cut to 32 bits.
            for absent in [-5, 3 + rows * rows, 8 + (1 << 32)] {
                assert_eq!(map.row(&ids, absent, 3), NOBODY);
            }
        }
    }
}
