//! Finds the persons of one block by their `p_id`, in a table that stays in the nearest cache.

use super::{blocks::LONGEST, selection::Selection};
use crate::engine::{ids::NOBODY, machine::parallel::first};

/// The table has two to this power cells, so that most searches end at the first.
const BITS: u32 = (4 * LONGEST).ilog2();

/// The row of a person who is not in the block.
const ELSEWHERE: u32 = NOBODY - 1;

pub(super) struct BlockPersons {
    /// The first row of the block that the table is for.
    start: Option<usize>,
    /// Whether each `p_id` is one more than the one before, so that no table is needed.
    is_consecutive: bool,
    /// Open addressing. A cell holds a row plus one, or zero.
    cells: Vec<u16>,
    searched: Selection,
}

fn first_cell(id: i64) -> usize {
    let mixed = (id as u64 ^ (id as u64 >> 32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (mixed >> (u64::BITS - BITS)) as usize
}

impl BlockPersons {
    pub fn new() -> Self {
        Self { start: None, is_consecutive: false, cells: Vec::new(), searched: Selection::new() }
    }

    /// Writes the row of each wanted id within the block that begins in row `start`, and tells
    /// whether all are there. -1 is nobody.
    #[inline(always)]
    pub fn find(&mut self, p_id: &[i64], start: usize, wanted: &[i64], rows: &mut [u32]) -> bool {
        if self.start.replace(start) != Some(start) {
            self.index(p_id);
        }
        if self.is_consecutive {
            let (least, count) = (p_id[0], p_id.len() as u64);
            for (row, &id) in rows.iter_mut().zip(wanted) {
                let (offset, absent) =
                    (id.wrapping_sub(least) as u64, if id == -1 { NOBODY } else { ELSEWHERE });
                *row = if offset < count { offset as u32 } else { absent };
            }
        } else {
            let mut is_other = [false; LONGEST];
            let cells = rows.iter_mut().zip(&mut is_other).zip(wanted.iter().zip(p_id));
            for (own, ((row, is_other), (&id, &own_id))) in cells.enumerate() {
                *row = if id == -1 { NOBODY } else { own as u32 };
                *is_other = (id != -1) & (id != own_id);
            }
            self.searched.of(&is_other[..rows.len()]);
            for &row in self.searched.rows() {
                rows[usize::from(row)] = self.search(p_id, wanted[usize::from(row)]);
            }
        }
        first(rows, |row| row == ELSEWHERE).is_none()
    }

    #[inline(always)]
    fn index(&mut self, p_id: &[i64]) {
        let gaps =
            p_id.iter().zip(&p_id[1..]).fold(0, |gaps, (a, b)| gaps | (b.wrapping_sub(*a) ^ 1));
        self.is_consecutive = gaps == 0;
        if self.is_consecutive {
            return;
        }
        self.cells.clear();
        self.cells.resize(1 << BITS, 0);
        for (row, &id) in (1..).zip(p_id) {
            let mut at = first_cell(id);
            while self.cells[at] != 0 {
                at = (at + 1) % (1 << BITS);
            }
            self.cells[at] = row;
        }
    }

    #[inline(always)]
    fn search(&self, p_id: &[i64], id: i64) -> u32 {
        let mut at = first_cell(id);
        while let Some(row) = self.cells[at].checked_sub(1) {
            if p_id[usize::from(row)] == id {
                return row.into();
            }
            at = (at + 1) % (1 << BITS);
        }
        ELSEWHERE
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_who_is_in_the_block_and_notices_who_is_not() {
        let mut persons = BlockPersons::new();
        for (start, p_id) in [(0, [11, 12, 13]), (3, [13, 1 << 60, 11]), (6, [11, 13, 14])] {
            let (mut rows, [a, _, c]) = ([7; 3], p_id);
            assert!(persons.find(&p_id, start, &[c, -1, c], &mut rows));
            assert_eq!(rows, [2, NOBODY, 2]);
            for outside in [10, 15, -2, a + (1 << 32)] {
                assert!(!persons.find(&p_id, start, &[a, outside, -1], &mut rows), "{outside}");
            }
        }
    }
}
