//! Keeps a body's loads ahead of its branches.
//!
//! LLVM moves each load into the branch that uses it. A loop with such loads is vectorised badly or
//! not at all, and a body with `if` or `&&` then takes up to five times as long.

use std::hint::{assert_unchecked, black_box};

#[derive(Clone, Copy)]
pub(super) struct Barrier {
    /// `usize::MAX`, which the compiler does not know.
    greatest: usize,
}

impl Barrier {
    #[inline(always)]
    pub fn new() -> Self {
        Self { greatest: black_box(usize::MAX) }
    }

    /// No load is moved past an assumption, and an assumption compiles to nothing.
    #[inline(always)]
    #[expect(unsafe_code, reason = "a store is the safe barrier, but halves a scalar loop's speed")]
    pub fn keep_loads_above(self, row: usize) {
        // SAFETY: No `usize` is greater than `usize::MAX`.
        unsafe { assert_unchecked(row <= self.greatest) }
    }
}
