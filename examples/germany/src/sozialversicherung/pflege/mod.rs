//! Long-term care insurance (SGB XI).

pub mod beitrag;
