//! Stand-ins for ids that do not fit the `i64` of a formula.

use std::sync::Arc;

use super::cells::Cells;
use super::spec::FIRST_STAND_IN;

/// The replaced ids of a table or of one batch, in order. Their stand-ins count up from `first`.
#[derive(Clone, Debug)]
pub(in crate::data) struct LargeIds {
    ids: Arc<[u64]>,
    first: i64,
}

impl Default for LargeIds {
    fn default() -> Self {
        Self { ids: Arc::default(), first: FIRST_STAND_IN }
    }
}

impl LargeIds {
    /// Gives each large id the same stand-in in every column, and keeps their order. The stand-ins
    /// follow those of `self`, so that no two batches have the same.
    pub(in crate::data) fn replace_next(&self, columns: Vec<&mut Cells>) -> Self {
        let all = columns.iter().flat_map(|cells| &cells.large_ids);
        let mut ids: Vec<u64> = all.map(|&(_, id)| id).collect();
        ids.sort_unstable();
        ids.dedup();
        let first = self.first + self.ids.len() as i64;
        for cells in columns {
            for (row, id) in std::mem::take(&mut cells.large_ids) {
                cells.wholes[row] = first + ids.partition_point(|&other| other < id) as i64;
            }
        }
        Self { ids: ids.into(), first }
    }

    /// The number that the run knows an id by, if it can be in the data.
    pub(in crate::data) fn stand_in(&self, id: u64) -> Option<i64> {
        let small = i64::try_from(id).ok().filter(|&id| id < FIRST_STAND_IN);
        small.or_else(|| Some(self.first + self.ids.binary_search(&id).ok()? as i64))
    }

    /// The id that a number stands in for, if it does.
    #[inline]
    pub(in crate::data) fn original(&self, value: i64) -> Option<u64> {
        self.ids.get(usize::try_from(value.checked_sub(self.first)?).ok()?).copied()
    }

    /// A number, or the id that it stands in for.
    pub(in crate::data) fn restore(&self, value: i64) -> i128 {
        self.original(value).map_or(value.into(), i128::from)
    }

    /// A number, or the bits of the id that it stands in for.
    #[cfg(feature = "arrow")]
    pub(in crate::data) fn bits(&self, value: i64) -> i64 {
        self.original(value).map_or(value, u64::cast_signed)
    }

    pub(in crate::data) fn is_empty(&self) -> bool {
        self.ids.is_empty()
    }
}
