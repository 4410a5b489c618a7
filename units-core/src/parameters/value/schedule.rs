//! Piecewise polynomials and lookup tables at a date.

use super::few_pieces::FewPieces;
use super::is_whole;
use super::keyed::{KeyedTable, KeyedValues};
use super::polynomial::Polynomial;
use crate::parameters::ParameterType;
use crate::parameters::stated::{Interval, LookupTable, Piece, key_text};
use crate::vocabulary::Unit;

/// So many starts of pieces are compared at once, with no branch.
const LANES: usize = 8;

/// So many values of a schedule are worked out in advance: enough for ages and years of birth.
const MOST_TABULATED: f64 = 256.0;

/// A function of one number.
#[derive(Clone, Debug, PartialEq)]
pub struct ScheduleValue {
    /// The least and the greatest argument that has a value, binary noise included.
    lowest: f64,
    highest: f64,
    /// The same without the noise.
    ends: (f64, f64),
    form: Form,
    /// What [`Self::at_clamped`] gives for whole numbers, if pieces have so few different values.
    tabulated: KeyedTable,
    /// The start and the slope of each piece that has a finite start. A scale of amounts has no slopes.
    brackets: Box<[(f64, Option<f64>)]>,
    /// The parameter's name, the domain in words and the unit of the argument, for faults.
    about: Box<(String, String, Unit)>,
}

#[derive(Clone, Debug, PartialEq)]
enum Form {
    /// `starts` has the least argument of each piece but the first, filled up with infinity.
    Pieces {
        starts: Box<[f64]>,
        pieces: Box<[Polynomial]>,
    },
    Table(KeyedTable),
}

impl ScheduleValue {
    /// From pieces that are sorted, without a gap, and at least one.
    pub(in crate::parameters) fn of_pieces(name: &str, input: Unit, pieces: &[Piece]) -> Self {
        let (first, last) = (pieces[0].interval, pieces[pieces.len() - 1].interval);
        let domain = Interval { end: last.end, holds_end: last.holds_end, ..first };
        let mut starts: Vec<f64> =
            pieces[1..].iter().map(|p| p.interval.tolerant_ends(input).0).collect();
        starts.resize(starts.len().max(LANES), f64::INFINITY);
        let polynomial = |piece: &Piece| Polynomial {
            origin: piece.interval.origin(),
            coefficients: piece.coefficients,
        };
        let (lowest, highest) = domain.tolerant_ends(input);
        let schedule = Self {
            lowest,
            highest,
            ends: domain.ends(),
            tabulated: KeyedTable::default(),
            brackets: Box::default(),
            form: Form::Pieces {
                starts: starts.into(),
                pieces: pieces.iter().map(polynomial).collect(),
            },
            about: Box::new((
                name.to_owned(),
                format!("its intervals cover {}", domain.text(input)),
                input,
            )),
        };
        let tabulated = (!input.has_currency()).then(|| schedule.tabulate(pieces)).flatten();
        Self { tabulated: tabulated.unwrap_or_default(), ..schedule }
    }

    /// Its values for the whole numbers beyond which it no longer changes.
    fn tabulate(&self, pieces: &[Piece]) -> Option<KeyedTable> {
        let is_flat = |piece: &&Piece| piece.coefficients[1..] == [0.0; 3];
        let flat_below = pieces.first().filter(is_flat).map(|it| it.interval.end - 1.0);
        let flat_above = pieces.last().filter(is_flat).map(|it| it.interval.start + 1.0);
        let first = flat_below.unwrap_or(self.ends.0).floor();
        let last = flat_above.unwrap_or(self.ends.1).ceil();
        let values = || (first as i64..=last as i64).map(|key| self.at_clamped(key as f64));
        let is_short = is_whole(first) && (0.0..MOST_TABULATED).contains(&(last - first));
        is_short.then(|| KeyedTable::new(first as i64, values().collect()))
    }

    /// Adds what [`Self::threshold`] and [`Self::rate`] read.
    pub(in crate::parameters) fn with_brackets(
        self,
        pieces: &[Piece],
        kind: ParameterType,
    ) -> Self {
        let has_rates = kind.bracket_key() != Some("amount");
        let finite = pieces.iter().filter(|piece| piece.interval.start.is_finite());
        let bracket =
            |piece: &Piece| (piece.interval.start, has_rates.then_some(piece.coefficients[1]));
        Self { brackets: finite.map(bracket).collect(), ..self }
    }

    /// Where the `n`th bracket starts, counted from 1.
    #[inline]
    pub fn threshold(&self, n: i64) -> f64 {
        self.bracket(n).0
    }

    /// The slope at the start of the `n`th bracket.
    #[inline]
    pub fn rate(&self, n: i64) -> f64 {
        self.bracket(n).1.unwrap_or_else(|| {
            panic!("the parameter `{}` has amounts, not rates; read one with `at`", self.about.0)
        })
    }

    #[inline]
    fn bracket(&self, n: i64) -> (f64, Option<f64>) {
        let found =
            usize::try_from(n.wrapping_sub(1)).ok().and_then(|index| self.brackets.get(index));
        found.copied().unwrap_or_else(|| self.no_bracket(n))
    }

    #[cold]
    #[inline(never)]
    fn no_bracket(&self, n: i64) -> ! {
        let known = match self.brackets.len() {
            0 => "it has no thresholds".to_owned(),
            count => format!("its brackets are counted from 1 to {count}"),
        };
        panic!("the parameter `{}` has no bracket {n}; {known}", self.about.0)
    }

    pub(in crate::parameters) fn of_table(name: &str, input: Unit, table: &LookupTable) -> Self {
        let (lowest, highest) = (table.first as f64, table.last as f64);
        let keys =
            format!("its keys are {} to {}", key_text(lowest, input), key_text(highest, input));
        Self {
            lowest,
            highest,
            ends: (lowest, highest),
            brackets: Box::default(),
            tabulated: KeyedTable::default(),
            form: Form::Table(KeyedTable::new(
                table.first,
                (table.first..=table.last).map(|key| table.at(key)).collect(),
            )),
            about: Box::new((name.to_owned(), keys, input)),
        }
    }

    /// The value at `x`. Outside the domain or the keys, that is a fault.
    #[inline(always)]
    pub fn at(&self, x: f64) -> f64 {
        self.check(x);
        self.within(x)
    }

    #[inline(always)]
    fn within(&self, x: f64) -> f64 {
        match &self.form {
            Form::Pieces { starts, pieces } => pieces[position(starts, x)].at(x),
            Form::Table(KeyedTable { values, .. }) => {
                let index = (x - self.lowest) as u32;
                if f64::from(index) + self.lowest != x {
                    self.outside(x)
                }
                values[index as usize]
            }
        }
    }

    /// The value at `x`, or at the nearer end for an `x` beyond the domain or the keys.
    #[inline(always)]
    pub fn at_clamped(&self, x: f64) -> f64 {
        if x.is_nan() {
            self.outside(x)
        }
        self.within(x.max(self.ends.0).min(self.ends.1))
    }

    /// Its values for whole numbers, as far as they are listed: for [`Self::at`], and for [`Self::at_clamped`].
    pub(in crate::parameters) fn keyed(&self) -> [KeyedValues<'_>; 2] {
        match &self.form {
            Form::Table(table) => [table.values(); 2],
            Form::Pieces { .. } => [KeyedValues::default(), self.tabulated.values()],
        }
    }

    /// The second of those as whole numbers. There are none if one is a fraction.
    pub(in crate::parameters) fn keyed_wholes(&self) -> KeyedValues<'_, i64> {
        match &self.form {
            Form::Table(table) => table.wholes(),
            Form::Pieces { .. } => self.tabulated.wholes(),
        }
    }

    /// The slope of the piece that holds `x`. A table has none between its steps.
    #[inline(always)]
    pub fn slope_at(&self, x: f64) -> f64 {
        self.check(x);
        let Form::Pieces { starts, pieces } = &self.form else { return 0.0 };
        let Polynomial { origin, coefficients: [_, b, c, d] } = pieces[position(starts, x)];
        let run = x - origin;
        b + run * (2.0 * c + run * (3.0 * d))
    }

    /// The schedule in a form that cannot fail, if it is short and has a value everywhere.
    pub(in crate::parameters) fn few_pieces(&self) -> Option<FewPieces> {
        let Form::Pieces { starts, pieces } = &self.form else { return None };
        let is_total = self.lowest <= f64::MIN && self.highest >= f64::MAX;
        is_total.then(|| FewPieces::new(starts, pieces))?
    }

    #[inline(always)]
    fn check(&self, x: f64) {
        if !((x >= self.lowest) & (x <= self.highest)) {
            self.outside(x)
        }
    }

    #[cold]
    #[inline(never)]
    fn outside(&self, x: f64) -> ! {
        let (name, domain, input) = &*self.about;
        panic!("the parameter `{name}` has no value at {}; {domain}", key_text(x, *input))
    }
}

#[inline(always)]
fn position(starts: &[f64], x: f64) -> usize {
    match <&[f64; LANES]>::try_from(starts) {
        Ok(few) => few.iter().map(|&start| usize::from(start <= x)).sum(),
        Err(_) => starts.partition_point(|&start| start <= x),
    }
}
