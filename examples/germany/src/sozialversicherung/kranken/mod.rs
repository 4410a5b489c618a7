//! Statutory health insurance (SGB V).

pub mod beitrag;
