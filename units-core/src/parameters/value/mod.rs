//! Parameters at a date and in the run currency, as bodies read them for each row.
//!
//! A fault in a row is a panic whose message names the cause; the engine adds the person.

mod dict;
mod divisor;
mod few_pieces;
mod keyed;
mod list;
mod polynomial;
mod rounding;
mod schedule;

pub use dict::DictValue;
pub(super) use few_pieces::FewPieces;
pub use keyed::KeyedValues;
pub use list::ListValue;
pub use rounding::RoundingRule;
pub use schedule::ScheduleValue;

/// A parameter's value at a date, in the run currency.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// A scalar, or a number in a dict.
    Number(f64),
    /// A `bool`.
    Flag(bool),
    /// A dict, or a table with several keys.
    Entries(DictValue),
    /// A schedule or table.
    Mapping(ScheduleValue),
    /// A list.
    List(ListValue),
    /// A rounding rule.
    Step(RoundingRule),
}

impl Value {
    /// The number as an `i64`, unless a reform has made it a fraction or infinite.
    pub(crate) fn whole(&self) -> Option<i64> {
        match *self {
            Self::Number(number) if is_whole(number) => Some(number as i64),
            _ => None,
        }
    }
}

/// Whether a number is whole, and small enough that an `f64` holds its neighbours too.
#[inline(always)]
pub(crate) fn is_whole(number: f64) -> bool {
    (number.trunc() == number) & (number.abs() < (1_u64 << f64::MANTISSA_DIGITS) as f64)
}
