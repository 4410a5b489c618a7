//! Tax and benefit law as code, with units checked at compile time.

#[doc(hidden)]
pub mod vocabulary;

mod parameters;

mod model;

pub use vocabulary::{Date, DateError};
