//! A checked value as the statute gives it, and its conversion to another currency.

use std::fmt;

use super::ParameterType;
use crate::vocabulary::tolerance::Tolerance;
use crate::vocabulary::{Axis, Conversion, Currencies, Unit};

/// The currency that numbers are written in; `None` where they are not money.
pub(crate) type Denomination = Option<InCurrency>;

/// A currency by its name, with its exponent in a unit: -1 in `month / EUR`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct InCurrency {
    pub name: String,
    pub power: i8,
}

impl InCurrency {
    /// The denomination of numbers in a unit, which are written in this currency if it has one.
    pub fn of(name: Option<&str>, unit: Unit) -> Denomination {
        let power = unit.exponent(Axis::Money);
        name.filter(|_| power != 0).map(|name| Self { name: name.to_owned(), power })
    }

    /// The way of such numbers to another currency, if both are registered.
    pub fn conversion(&self, currencies: &Currencies, to: &str) -> Option<Conversion> {
        Some(currencies.conversion(&self.name, to)?.powi(self.power.into()))
    }
}

impl std::ops::Deref for InCurrency {
    type Target = str;

    fn deref(&self) -> &str {
        &self.name
    }
}

impl fmt::Display for InCurrency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.power {
            1 => f.write_str(&self.name),
            -1 => write!(f, "per {}", self.name),
            power => write!(f, "{}^{power}", self.name),
        }
    }
}

/// One entry's value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Stated {
    Number(f64, Denomination),
    Flag(bool),
    /// A dict, or a table with several keys. An integer key is its decimal text.
    Entries(Vec<(String, Stated)>),
    /// The pieces, with the currencies of the input and of the output.
    Pieces(Vec<Piece>, Denomination, Denomination),
    Table(LookupTable, Denomination),
    Step(Step, Denomination),
    /// Numbers or words. At least one of the two is empty.
    List(Vec<f64>, Vec<String>, Denomination),
    /// A `require_converter` with axes, whose layout only its converter knows.
    Unconverted,
}

/// A polynomial in the distance from its interval's start, the intercept first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Piece {
    pub interval: Interval,
    pub coefficients: [f64; 4],
    /// For a piece that continues the one before: how far it starts above that one's end.
    pub rise: Option<f64>,
}

/// The names of a piece's coefficients.
#[cfg(feature = "yaml")]
pub(crate) const COEFFICIENTS: [&str; 4] = ["intercept", "slope", "quadratic", "cubic"];

/// A stretch of numbers, which holds neither infinity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    pub start: f64,
    pub end: f64,
    pub holds_start: bool,
    pub holds_end: bool,
}

/// A value for each key from `first` to `last`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LookupTable {
    pub first: i64,
    pub last: i64,
    /// Ascending and at least one. Each holds until the next, and the first also below.
    pub rows: Vec<(i64, f64)>,
}

/// A rounding rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Step {
    pub step: f64,
    pub direction: Direction,
    pub add_after: f64,
}

/// Which multiple of the step an amount goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Down,
    Up,
    Nearest,
}

impl Direction {
    pub const ALL: [Self; 3] = [Self::Down, Self::Up, Self::Nearest];
    /// The spellings in a file, in the order of [`Self::ALL`].
    #[cfg(feature = "yaml")]
    pub const WORDS: [&str; 3] = ["down", "up", "nearest"];
}

impl Stated {
    /// The currency of its first amount of money.
    #[cfg(feature = "yaml")]
    pub fn currency(&self) -> Option<&str> {
        match self {
            Self::Number(_, currency)
            | Self::Table(_, currency)
            | Self::Step(_, currency)
            | Self::List(_, _, currency) => currency.as_deref(),
            Self::Pieces(_, input, output) => output.as_deref().or(input.as_deref()),
            Self::Entries(entries) => entries.iter().find_map(|entry| entry.1.currency()),
            Self::Flag(_) | Self::Unconverted => None,
        }
    }

    /// The entry at a dotted path; the empty path is the whole value.
    pub fn leaf(&self, path: &str) -> Option<&Self> {
        path.split_terminator('.').try_fold(self, |value, key| match value {
            Self::Entries(entries) => entries.iter().find(|e| e.0 == key).map(|e| &e.1),
            _ => None,
        })
    }
}

impl Piece {
    /// The same piece with each axis converted, and so each coefficient by its power.
    pub fn converted(self, input: Conversion, output: Conversion) -> Self {
        let Interval { start, end, .. } = self.interval;
        Self {
            interval: Interval {
                start: input.apply(start),
                end: input.apply(end),
                ..self.interval
            },
            coefficients: std::array::from_fn(|power| {
                output.then(input.powi(-(power as i32))).apply(self.coefficients[power])
            }),
            rise: self.rise.map(|rise| output.apply(rise)),
        }
    }

    /// The polynomial's value, also beyond the interval.
    pub fn at(&self, x: f64) -> f64 {
        let run = x - self.interval.origin();
        self.coefficients.iter().rfold(0.0, |sum, coefficient| coefficient + run * sum)
    }

    /// The `rate` or `amount` of the bracket that this piece of a scale stands for.
    pub fn bracket_value(&self, kind: ParameterType) -> f64 {
        match kind {
            ParameterType::MarginalRates => self.coefficients[1],
            _ => self.rise.unwrap_or(self.coefficients[0]),
        }
    }
}

/// Sets the intercept of each piece that continues the one before it.
pub(crate) fn continue_pieces(pieces: &mut [Piece]) {
    for index in 1..pieces.len() {
        if let Some(rise) = pieces[index].rise {
            let end = pieces[index - 1].at(pieces[index].interval.start);
            pieces[index].coefficients[0] = end + rise;
        }
    }
}

impl Interval {
    /// The least and the greatest number in it.
    pub fn ends(self) -> (f64, f64) {
        (
            if self.holds_start { self.start } else { self.start.next_up() },
            if self.holds_end { self.end } else { self.end.next_down() },
        )
    }

    /// [`Self::ends`], where a number that differs from a bound by binary noise counts as that bound.
    pub fn tolerant_ends(self, unit: Unit) -> (f64, f64) {
        let [start, end] = [self.start, self.end].map(|bound| Tolerance::of(unit).around(bound));
        let start = if self.holds_start { start.0 } else { start.1 };
        let end = if self.holds_end { end.1 } else { end.0 };
        Self { start, end, ..self }.ends()
    }

    /// Where a polynomial on it is measured from. One that starts at `-inf` is constant.
    pub fn origin(self) -> f64 {
        if self.start.is_finite() { self.start } else { 0.0 }
    }

    /// The interval as people write it in a unit: `[1992-01-01, inf)`.
    pub fn text(self, unit: Unit) -> String {
        self.text_with(|bound| key_text(bound, unit))
    }

    /// The interval with its bounds as `spell` writes them.
    pub fn text_with(self, spell: impl Fn(f64) -> String) -> String {
        let open = if self.holds_start { '[' } else { '(' };
        let close = if self.holds_end { ']' } else { ')' };
        format!("{open}{}, {}{close}", spell(self.start), spell(self.end))
    }
}

impl LookupTable {
    pub fn at(&self, key: i64) -> f64 {
        self.rows[self.rows.partition_point(|row| row.0 <= key).saturating_sub(1)].1
    }

    pub fn converted(&self, output: Conversion) -> Self {
        let rows = self.rows.iter().map(|&(key, value)| (key, output.apply(value))).collect();
        Self { rows, ..*self }
    }
}

/// An argument as people write it: a calendar month is `1952-03`, and a day `1952-03-31`.
pub(crate) fn key_text(key: f64, unit: Unit) -> String {
    unit.point_text(key as i64).filter(|_| key.fract() == 0.0).unwrap_or_else(|| key.to_string())
}
