//! Makes a group's ids from pointers.

use crate::engine::{
    ids::{Families, IdMap},
    machine::parallel,
    machine::unwritten::Unwritten,
};

/// Gives persons who are connected by any of the pointers one id: the smallest `p_id` among them.
///
/// A pointer of -1 connects nobody, and one direction is enough. Row order changes no id.
///
/// ```
/// let p_id = [7, 3, 90, 12];
/// let partner = [90, -1, 7, -1];
/// let parent = [-1, -1, -1, 90];
/// assert_eq!(units_core::link(&p_id, &[&partner]), [7, 3, 7, 12]);
/// assert_eq!(units_core::link(&p_id, &[&partner, &parent]), [7, 3, 7, 7]);
/// ```
///
/// # Panics
///
/// If a pointer is neither -1 nor a `p_id`, or the columns differ in length. In a run, that is
/// an error.
pub fn link(p_id: &[i64], pointers: &[&[i64]]) -> Vec<i64> {
    let persons = IdMap::new(p_id);
    let links_of = |pointers: &&[i64]| {
        assert!(pointers.len() == p_id.len(), "`link` takes columns of one length");
        let (links, lost) = parallel::fill(Unwritten::new(p_id.len(), None), |start, links| {
            Some(start + persons.rows(p_id, &pointers[start..][..links.len()], start, links)?)
        });
        if let Some(row) = lost.into_iter().flatten().next() {
            panic!("p_id {} points to {}, but no row has that p_id", p_id[row], pointers[row]);
        }
        links
    };
    smallest_ids(p_id, pointers.iter().map(links_of))
}

/// For each row, the smallest `p_id` among all whom the links connect with it.
pub(in crate::engine) fn smallest_ids(
    p_id: &[i64],
    links: impl Iterator<Item = impl AsRef<[u32]>>,
) -> Vec<i64> {
    let mut families = Families::apart(p_id.len());
    links.for_each(|links| families.connect(links.as_ref(), |a, b| p_id[a] < p_id[b]));
    let (ids, _) = parallel::fill(Unwritten::new(p_id.len(), None), |start, ids| {
        (start..).zip(ids).for_each(|(row, id)| *id = p_id[families.head(row)]);
    });
    ids
}
