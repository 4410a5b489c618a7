//! What the compiler must know of a parameter: the same at every date.

use crate::vocabulary::{Level, Unit};

/// A parameter as bodies see it.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    /// Its folder's namespace, like `sozialversicherung__rente`; empty for the root.
    pub namespace: String,
    /// Its own name.
    pub name: String,
    /// Its label and description, for editors.
    pub description: String,
    /// Its type.
    pub shape: Shape,
}

/// The type of a parameter, or of an entry in a dict.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A number.
    Number(Amount),
    /// A `bool`.
    Flag,
    /// Every entry that any date has. An integer key is its decimal text.
    Entries(Vec<(String, Shape)>),
    /// A schedule or table.
    Mapping {
        /// The argument; whole for a table with integer keys.
        input: Amount,
        /// The result.
        output: Amount,
    },
    /// A rounding rule.
    Step(Unit),
    /// A `require_converter` with axes, which no body may use.
    Unconverted,
}

impl Shape {
    /// Whether any of its numbers depends on the run currency.
    pub(super) fn has_money(&self) -> bool {
        match self {
            Self::Number(amount) => amount.unit.has_currency(),
            Self::Entries(entries) => entries.iter().any(|entry| entry.1.has_money()),
            Self::Mapping { input, output } => {
                input.unit.has_currency() || output.unit.has_currency()
            }
            Self::Step(unit) => unit.has_currency(),
            Self::Flag | Self::Unconverted => false,
        }
    }
}

/// The type of a number.
#[derive(Clone, Debug, PartialEq)]
pub struct Amount {
    /// Its unit.
    pub unit: Unit,
    /// A group's total, or free.
    pub level: Level<String>,
    /// Whether bodies see an `i64`.
    pub is_whole: bool,
}
