//! Numbers as people read them.

use crate::analysis::{Estimate, shown::grouped};

/// What stands for a figure that is not defined.
pub(super) const UNDEFINED: &str = "–";

/// How a number is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Style {
    /// With the word for its size: `12.35 billion`.
    Amount,
    /// Divided by a size that the row's unit names, with so many decimals.
    Scaled(f64, usize),
    /// A share, in percent.
    Percent,
    /// The difference of two shares, in percentage points.
    Points,
}

/// A cell of a table for people.
#[derive(Clone, Copy, Debug)]
pub(super) struct Number {
    pub estimate: Option<Estimate>,
    pub style: Style,
    /// A change shows its sign.
    pub is_change: bool,
}

impl Number {
    pub(super) fn level(estimate: Option<Estimate>, style: Style) -> Self {
        Self { estimate, style, is_change: false }
    }

    pub(super) fn change(estimate: Option<Estimate>, style: Style) -> Self {
        let style = if style == Style::Percent { Style::Points } else { style };
        Self { estimate, style, is_change: true }
    }

    pub(super) fn text(&self) -> String {
        self.estimate.map_or(UNDEFINED.to_owned(), |it| {
            let (size, decimals, word) = self.format(it.number.abs());
            self.digits(it.number / size, decimals) + word
        })
    }

    /// `11.90 to 12.80 billion`, if there is an interval.
    pub(super) fn interval(&self) -> Option<String> {
        let (low, high) = self.estimate?.interval.filter(|(low, high)| low != high)?;
        let (size, decimals, word) = self.format(low.abs().max(high.abs()));
        let [low, high] = [low, high].map(|end| self.digits(end / size, decimals));
        Some(format!("{low} to {high}{word}"))
    }

    /// What a number of this size is divided by, its decimals, and what follows it.
    fn format(&self, size: f64) -> (f64, usize, &'static str) {
        match self.style {
            Style::Amount => size_of(size),
            Style::Scaled(size, decimals) => (size, decimals, ""),
            // Few reforms move an income by as much as one percent.
            Style::Percent => (0.01, 1 + usize::from(self.is_change), " %"),
            Style::Points => (0.01, 2, " points"),
        }
    }

    fn digits(&self, number: f64, decimals: usize) -> String {
        let text = grouped(number, decimals);
        let is_zero = !text.contains(|c| matches!(c, '1'..='9'));
        if self.is_change && number > 0.0 && !is_zero { format!("+{text}") } else { text }
    }
}

/// What an amount is divided by, its decimals, and the word for that.
pub(super) fn size_of(amount: f64) -> (f64, usize, &'static str) {
    match amount.abs() {
        999_995_000.0.. => (1e9, 2, " billion"),
        999_999.5.. => (1e6, 2, " million"),
        1000.0.. => (1.0, 0, ""),
        small if small.fract() == 0.0 => (1.0, 0, ""),
        1.0.. => (1.0, 2, ""),
        _ => (1.0, 3, ""),
    }
}

/// An amount with the word for its size.
pub(super) fn amount(number: f64) -> String {
    let (size, decimals, word) = size_of(number);
    grouped(number / size, decimals) + word
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_are_in_millions_and_billions() {
        let amounts =
            [298.417e9, -12.3e6, 999_999.7, 19_890.8, 123_456.0, -12.345, 600.0, 0.0, 0.25];
        let texts = ["298.42 billion", "-12.30 million", "1.00 million", "19,891", "123,456"];
        assert_eq!(amounts.map(amount)[..5], texts);
        assert_eq!(amounts.map(amount)[5..], ["-12.35", "600", "0", "0.250"]);
        assert_eq!([grouped(-0.004, 2), grouped(1234567.0, 1)], ["0.00", "1,234,567.0"]);
    }

    #[test]
    fn a_change_has_its_sign_and_an_interval_one_size() {
        let estimate = Some(Estimate { number: 0.9e9, interval: Some((-0.1e9, 1.9e9)) });
        let cell = Number::change(estimate, Style::Amount);
        assert_eq!(
            [cell.text(), cell.interval().unwrap()],
            ["+900.00 million", "-0.10 to +1.90 billion"]
        );
        let share = Some(Estimate { number: 0.0123, interval: None });
        assert_eq!(Number::level(share, Style::Percent).text(), "1.2 %");
        assert_eq!(Number::change(share, Style::Percent).text(), "+1.23 points");
    }
}
