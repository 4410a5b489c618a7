//! Unemployment insurance (SGB III).

pub mod beitrag;
