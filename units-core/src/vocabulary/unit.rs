//! A unit as a value: one exponent for each axis.

use std::fmt;

use super::Period;

/// What a unit has an exponent of.
///
/// Each period and each area is an axis of its own, so that months and years never cancel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// Money, in whichever currency.
    Money,
    /// Working hours.
    Work,
    /// Area in square meters.
    Floor,
    /// Area in hectares.
    Land,
    /// Time in steps of a period.
    Time(Period),
}

impl Axis {
    /// Every axis, in the order of a unit's exponents.
    pub const ALL: [Self; 9] = [
        Self::Money,
        Self::Work,
        Self::Floor,
        Self::Land,
        Self::Time(Period::Yearly),
        Self::Time(Period::Quarterly),
        Self::Time(Period::Monthly),
        Self::Time(Period::Weekly),
        Self::Time(Period::Daily),
    ];

    const fn index(self) -> usize {
        match self {
            Self::Money => 0,
            Self::Work => 1,
            Self::Floor => 2,
            Self::Land => 3,
            Self::Time(period) => 4 + period as usize,
        }
    }

    /// The size of one step, in a measure shared by the axes that convert into each other.
    const fn size(self) -> f64 {
        match self {
            Self::Money | Self::Work | Self::Floor => 1.0,
            Self::Land => 10_000.0,
            Self::Time(period) => period.length() as f64,
        }
    }

    fn word(self) -> &'static str {
        match self {
            Self::Money => "currency",
            Self::Work => "hour",
            Self::Floor => "square meter",
            Self::Land => "hectare",
            Self::Time(period) => period.word(),
        }
    }
}

/// A unit, without the currency that its numbers are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unit {
    exponents: [i8; 9],
    is_point: bool,
}

impl Unit {
    /// The unit of rates, flags and ids.
    pub const ONE: Self = Self::new([0; 9], false);

    /// A unit from its exponents, in the order of [`Axis::ALL`].
    pub const fn new(exponents: [i8; 9], is_point: bool) -> Self {
        Self { exponents, is_point }
    }

    /// One step on an axis.
    pub const fn of(axis: Axis) -> Self {
        Self::ONE.times(axis, 1)
    }

    /// A point in the calendar. A month is counted as `12 * year + month - 1`.
    pub const fn point(step: Period) -> Self {
        Self { is_point: true, ..Self::of(Axis::Time(step)) }
    }

    /// This unit times a power of an axis.
    pub const fn times(mut self, axis: Axis, power: i8) -> Self {
        self.exponents[axis.index()] += power;
        self
    }

    /// This unit as a flow.
    pub const fn per(self, period: Period) -> Self {
        self.times(Axis::Time(period), -1)
    }

    /// The unit of a quotient.
    pub fn divided_by(self, divisor: Self) -> Self {
        let plain = Self { is_point: false, ..self };
        Axis::ALL.into_iter().fold(plain, |unit, axis| unit.times(axis, -divisor.exponent(axis)))
    }

    /// The exponent of an axis.
    pub const fn exponent(self, axis: Axis) -> i8 {
        self.exponents[axis.index()]
    }

    /// Whether this is a calendar year or a calendar month.
    pub const fn is_point(self) -> bool {
        self.is_point
    }

    /// Whether numbers in this unit depend on the run currency.
    pub const fn has_currency(self) -> bool {
        self.exponent(Axis::Money) != 0
    }

    /// The period of a flow.
    pub fn period(self) -> Option<Period> {
        Period::ALL.into_iter().find(|&period| self.exponent(Axis::Time(period)) < 0)
    }

    /// What a flow is a flow of; any other unit as it is.
    pub fn without_period(self) -> Self {
        self.period().map_or(self, |period| self.times(Axis::Time(period), 1))
    }

    /// Whether this is a stock or flow of currency, area or hours, which a group has a total of.
    pub fn is_plain_amount(self) -> bool {
        let amounts = [Axis::Money, Axis::Work, Axis::Floor, Axis::Land];
        amounts.map(Self::of).contains(&self.without_period())
    }

    /// The factor from this unit to another of the same dimension, as numerator and denominator.
    ///
    /// Both are whole and share no divisor, so `x * numerator / denominator` is exact wherever it
    /// can be: a yearly amount is divided by 12, not multiplied by a rounded twelfth.
    pub const fn factor_to(self, target: Self) -> (f64, f64) {
        let (mut numerator, mut denominator) = (1.0, 1.0);
        let mut index = 0;
        while index < Axis::ALL.len() {
            let power = self.exponents[index] - target.exponents[index];
            let mut step = 0;
            while step < power.abs() {
                let side = if power > 0 { &mut numerator } else { &mut denominator };
                *side *= Axis::ALL[index].size();
                step += 1;
            }
            index += 1;
        }
        let (mut divisor, mut rest) = (numerator, denominator);
        while rest > 0.0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        (numerator / divisor, denominator / divisor)
    }

    /// The unit as a tag on data, with the currency's name: `EUR/month`, `years`, `1/year`.
    pub fn tag(self, currency: &str) -> String {
        self.spell(currency, "/", "1")
    }

    fn spell(self, currency: &str, per: &str, one: &str) -> String {
        if self == Self::ONE {
            return "dimensionless".to_owned();
        }
        let (mut above, mut below) = (Vec::new(), String::new());
        for axis in Axis::ALL {
            let exponent = self.exponent(axis);
            let mut word = if axis == Axis::Money { currency } else { axis.word() }.to_owned();
            if exponent > 0 && self.is_point {
                return format!("calendar {word}");
            }
            if exponent > 0 && axis != Axis::Money {
                word.push('s');
            }
            if exponent.abs() > 1 {
                word = format!("{word}^{}", exponent.abs());
            }
            match exponent {
                1.. => above.push(word),
                0 => {}
                _ => below = format!("{below}{per}{word}"),
            }
        }
        let above = if above.is_empty() { one.to_owned() } else { above.join("*") };
        above + &below
    }
}

/// The unit in plain words: `currency per month`.
impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spell(Axis::Money.word(), " per ", "a number"))
    }
}

#[cfg(test)]
mod tests {
    use super::{Axis::*, Period::*, *};

    const MONEY: Unit = Unit::of(Money);

    #[test]
    fn factors_are_reduced_fractions() {
        assert_eq!(MONEY.per(Monthly).factor_to(MONEY.per(Yearly)), (12.0, 1.0));
        assert_eq!(MONEY.per(Yearly).factor_to(MONEY.per(Quarterly)), (1.0, 4.0));
        assert_eq!(MONEY.per(Weekly).factor_to(MONEY.per(Yearly)), (1461.0, 28.0));
        assert_eq!(Unit::of(Time(Yearly)).factor_to(Unit::of(Time(Daily))), (1461.0, 4.0));
        assert_eq!(Unit::of(Land).factor_to(Unit::of(Floor)), (10_000.0, 1.0));
    }

    #[test]
    fn units_are_spelt_in_words_and_as_tags() {
        let rent = MONEY.times(Floor, -1).per(Monthly);
        assert_eq!(rent.to_string(), "currency per square meter per month");
        assert_eq!(rent.tag("DM"), "DM/square meter/month");
        assert_eq!(Unit::ONE.per(Yearly).tag("DM"), "1/year");
        assert_eq!(Unit::of(Work).per(Weekly).tag("DM"), "hours/week");
        assert_eq!(MONEY.times(Money, 1).times(Work, 1).tag("DM"), "DM^2*hours");
        assert_eq!(Unit::point(Yearly).to_string(), "calendar year");
        assert_eq!(Unit::ONE.to_string(), "dimensionless");
    }

    #[test]
    fn a_quotient_subtracts_exponents() {
        let rate = MONEY.per(Monthly).divided_by(MONEY);
        assert_eq!(rate, Unit::ONE.per(Monthly));
        assert_eq!(Unit::point(Yearly).divided_by(Unit::of(Time(Yearly))), Unit::ONE);
        assert!(!rate.has_currency() && !rate.is_plain_amount());
        assert!(MONEY.per(Monthly).is_plain_amount() && !MONEY.times(Floor, -1).is_plain_amount());
    }
}
