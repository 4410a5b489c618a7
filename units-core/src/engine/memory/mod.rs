//! Ways to wait less for memory. The engine's `unsafe` is here, and `docs/performance.md` has its gain.

pub(super) mod pages;
pub(super) mod prefetch;
pub(super) mod unwritten;
