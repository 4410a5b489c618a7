//! Links that stay within a block.
//!
//! Most persons are the first of their group, and point to nobody. So the other rows are listed
//! once, and each aggregate and join visits only those after one pass on vectors.

use super::{block_persons::BlockPersons, blocks::LONGEST, selection::Selection};
use crate::engine::{ids::NOBODY, machine::parallel::widest};

/// One step's links in the block at hand. Rows are counted from the block's first.
pub(super) struct BlockLinks {
    /// For each row another row, or [`NOBODY`].
    pub rows: Vec<u32>,
    /// Whether each row links to the first of its group. Otherwise it follows a pointer.
    pub is_group: bool,
    /// The rows that point to somebody, or are not the first of their group.
    followers: Selection,
}

impl BlockLinks {
    pub fn new(is_group: bool) -> Self {
        Self { rows: Vec::with_capacity(LONGEST), is_group, followers: Selection::new() }
    }

    /// Each follower with the row that it links to, in row order.
    #[inline(always)]
    pub fn pairs(&self) -> impl ExactSizeIterator<Item = (usize, usize)> {
        let rows = &self.rows[..];
        self.followers.rows().iter().map(move |&it| (it.into(), rows[usize::from(it)] as usize))
    }

    /// Takes the links of a block that begins in row `start` from those of the whole table.
    pub fn take(&mut self, links: &[u32], start: usize) {
        self.rows.resize(links.len(), NOBODY);
        widest(
            #[inline(always)]
            || {
                for (row, &link) in self.rows.iter_mut().zip(links) {
                    *row = if link == NOBODY { NOBODY } else { link.wrapping_sub(start as u32) };
                }
                self.list_followers();
            },
        );
    }

    /// Links each row to the person with the `wanted` id, and tells whether all are in the block.
    pub fn find(
        &mut self,
        persons: &mut BlockPersons,
        p_id: &[i64],
        start: usize,
        wanted: &[i64],
    ) -> bool {
        self.rows.resize(wanted.len(), NOBODY);
        widest(
            #[inline(always)]
            || {
                if !persons.find(p_id, start, wanted, &mut self.rows) {
                    return false;
                }
                let rows = self.rows.iter().enumerate();
                if self.is_group && rows.fold(false, |any, (row, &link)| any | (link > row as u32))
                {
                    self.lead_to_first_members();
                }
                self.list_followers();
                true
            },
        )
    }

    /// A group has the id of its smallest `p_id`, who need not be in its first row.
    fn lead_to_first_members(&mut self) {
        let mut firsts = [0; LONGEST];
        for (row, &link) in self.rows.iter().enumerate().rev() {
            firsts[link as usize] = row as u32;
        }
        self.rows.iter_mut().for_each(|link| *link = firsts[*link as usize]);
    }

    #[inline(always)]
    fn list_followers(&mut self) {
        let (mut follows, is_group) = ([false; LONGEST], self.is_group);
        for (row, (&link, follows)) in self.rows.iter().zip(&mut follows).enumerate() {
            *follows = link != if is_group { row as u32 } else { NOBODY };
        }
        self.followers.of(&follows[..self.rows.len()]);
    }
}

/// Gives each row the smallest `p_id` among all whom the links connect with it.
pub(super) fn connect<'a>(
    p_id: &[i64],
    links: impl Iterator<Item = &'a BlockLinks> + Clone,
    ids: &mut [i64],
) {
    ids.copy_from_slice(p_id);
    // A family is settled in a round or two, and no round has a branch to mispredict.
    loop {
        for links in links.clone() {
            for (row, link) in links.pairs() {
                let least = ids[row].min(ids[link]);
                (ids[row], ids[link]) = (least, least);
            }
        }
        let is_settled = |it: &BlockLinks| it.pairs().all(|(row, link)| ids[row] == ids[link]);
        if links.clone().all(is_settled) {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::ids::link;

    #[test]
    fn a_block_finds_the_groups_that_link_finds() {
        let mut random = fastrand::Rng::with_seed(1);
        for (count, share) in [(1, 1.0), (300, 0.1), (300, 0.4), (LONGEST, 1.0)] {
            let mut p_id: Vec<i64> = (0..count as i64).map(|it| 7 * it).collect();
            random.shuffle(&mut p_id);
            let mut persons = BlockPersons::new();
            let pointers = [(); 2].map(|()| {
                let pointer =
                    |_| if random.f64() < share { p_id[random.usize(..count)] } else { -1 };
                Vec::from_iter((0..count).map(pointer))
            });
            let links = pointers.each_ref().map(|pointers| {
                let mut links = BlockLinks::new(false);
                assert!(links.find(&mut persons, &p_id, 0, pointers));
                links
            });
            let mut ids = vec![-1; count];
            connect(&p_id, links.iter(), &mut ids);
            assert_eq!(ids, link(&p_id, &[&pointers[0], &pointers[1]]));

            let mut groups = BlockLinks::new(true);
            assert!(groups.find(&mut persons, &p_id, 0, &ids));
            let first = |row: usize| ids.iter().position(|&id| id == ids[row]).unwrap();
            assert!(
                groups.pairs().eq((0..count).map(|it| (it, first(it))).filter(|it| it.0 != it.1))
            );
        }
    }
}
