//! Finds the row of an id, and who is connected with whom.

mod families;
mod link;
mod map;
mod seen;

pub(super) use families::{Families, FamilyOrder};
pub use link::link;
pub(super) use link::smallest_ids;
pub(super) use map::{IdMap, NOBODY, is_ordered};
pub(crate) use seen::SeenIds;
