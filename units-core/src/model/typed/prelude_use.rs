//! Keeps `use units_core::prelude::*;` from being reported as unused.
//!
//! The attributes replace the prelude's names before rustc looks them up. So each node calls
//! `Touch.touch()`, which finds the prelude's trait where it is imported, and needs none elsewhere.

pub struct Touch;

impl Touch {
    #[inline(always)]
    pub fn touch(&self) {}
}

#[doc(hidden)]
pub trait UsesPrelude: Sized {
    #[inline(always)]
    fn touch(self) {}
}

impl UsesPrelude for Touch {}
