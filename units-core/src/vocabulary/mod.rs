//! The words of the language: tokens, periods, suffixes, levels and dates.
//!
//! The attributes, the parameter loader and the data readers all take their rules from here.

mod date;
mod level;
mod name;
mod period;
mod spelling;
mod token;
mod unit;

pub use date::{Date, DateError};
pub use level::Level;
pub use name::Name;
pub use period::Period;
pub use spelling::{list, nearest};
pub use token::{Token, tokens};
pub use unit::{Axis, Unit};
