//! Copies whole families out of a table, for an evaluation of their own.

use super::{
    Evaluation,
    columns::reach,
    gather::gather,
    values::{Links, Values},
};
use crate::engine::{
    ids::{Families, FamilyOrder, NOBODY},
    machine::parallel::TASK,
    program::{Op, Slot},
};

impl Evaluation<'_> {
    /// The families that the links among some steps make.
    pub(super) fn families(&self, slots: &[Slot], count: usize) -> Families {
        let links = |&slot: &Slot| match &self.values[slot] {
            Values::Links(links) => Some((slot, &links.rows[..])),
            _ => None,
        };
        // The largest groups mostly hold all other links, which leaves nothing to join.
        let heads = |links: &[u32]| (0..).zip(links).take(TASK).filter(|it| it.0 == *it.1).count();
        let is_group = |it: &(Slot, _)| self.program.steps[it.0].op == Op::Groups;
        let groups = slots.iter().filter_map(links).filter(is_group);
        let first = groups.min_by_key(|it| heads(it.1));
        let mut families = match first {
            Some((_, links)) => Families { heads: links.to_vec() },
            None => Families::apart(count),
        };
        for (slot, links) in slots.iter().filter_map(links) {
            if first.is_none_or(|first| first.0 != slot) {
                families.connect(links, |a, b| a < b);
            }
        }
        families
    }

    /// A step's values in some rows that hold whole families.
    ///
    /// A row's `shift` leads from the positions of its family in `order` to its rows in the copy.
    pub(super) fn copied(
        &self,
        slot: Slot,
        originals: &[u32],
        order: &FamilyOrder,
        shift: impl Fn(usize) -> u32,
    ) -> Values<'static> {
        match &self.values[slot] {
            Values::Links(links) => {
                let mut rows: Vec<_> =
                    originals.iter().map(|&it| links.rows[it as usize]).collect();
                for (row, link) in rows.iter_mut().enumerate() {
                    let position = order.positions.get(*link as usize);
                    *link = position.map_or(NOBODY, |it| it.wrapping_add(shift(row)));
                }
                Values::Links(Links { reach: reach(0, &rows), rows })
            }
            Values::Nothing | Values::Persons(_) => Values::Nothing,
            _ => self.in_rows(slot, originals),
        }
    }

    /// A copy of a step's numbers or flags in some rows.
    pub(super) fn in_rows(&self, slot: Slot, rows: &[u32]) -> Values<'static> {
        let mut copy = Values::zeros(self.program.steps[slot].kind, rows.len());
        gather(self.values[slot].argument(), rows, None, copy.output());
        copy
    }
}
