//! Numbers under consecutive whole keys, which a look-up finds without a search.

use super::is_whole;

/// The value of each key from the first. Without values it finds nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct KeyedTable {
    first: i64,
    pub values: Box<[f64]>,
    /// The values once more, if all are whole.
    wholes: Box<[i64]>,
}

impl KeyedTable {
    pub fn new(first: i64, values: Box<[f64]>) -> Self {
        let wholes: Option<_> =
            values.iter().map(|&it| is_whole(it).then_some(it as i64)).collect();
        Self { first, values, wholes: wholes.unwrap_or_default() }
    }

    #[inline(always)]
    pub fn values(&self) -> KeyedValues<'_> {
        KeyedValues { first: self.first, values: &self.values }
    }

    #[inline(always)]
    pub fn wholes(&self) -> KeyedValues<'_, i64> {
        KeyedValues { first: self.first, values: &self.wholes }
    }
}

/// The same, as a loop holds it in registers.
#[derive(Clone, Copy, Default)]
pub struct KeyedValues<'a, T = f64> {
    first: i64,
    values: &'a [T],
}

impl<T: Copy + Default> KeyedValues<'_, T> {
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.values.is_empty()
    }

    /// The key's value. If it `is_clamped`, the first and the last key also hold for those beyond them.
    #[inline(always)]
    pub fn get(self, key: i64, is_clamped: bool) -> Option<T> {
        let last = (self.values.len() as u64).wrapping_sub(1);
        let index = match is_clamped {
            true => (key.max(self.first).wrapping_sub(self.first) as u64).min(last),
            false => key.wrapping_sub(self.first) as u64,
        };
        self.values.get(usize::try_from(index).ok()?).copied()
    }

    /// The clamped key's value, for a caller who knows that there are values. It cannot fail, so a
    /// loop over it is vectorised.
    #[inline(always)]
    pub fn nearest(self, key: i64) -> T {
        self.get(key, true).unwrap_or_default()
    }
}
