//! Numbers as parameter files and `--set` spell them.

use crate::vocabulary::Date;

/// A decimal number as parameters spell it, with `1_000`, `inf` and `.inf`. NaN is none.
pub(super) fn read_number(text: &str) -> Option<f64> {
    let plain = text.to_lowercase().replace('−', "-").replace(".inf", "inf").replace('∞', "inf");
    let is_digit = |c: char| c.is_ascii_digit();
    let is_grouped = plain.split('_').skip(1).all(|group| group.starts_with(is_digit))
        && plain.rsplit('_').skip(1).all(|group| group.ends_with(is_digit));
    let number: f64 = plain.replace('_', "").parse().ok().filter(|_| is_grouped)?;
    (number.is_finite() || plain.contains("inf")).then_some(number)
}

/// The count of a month that is written like `1952-03`.
pub(super) fn read_month(text: &str) -> Option<f64> {
    let day: Date = format!("{text}-01").parse().ok()?;
    Some(f64::from(day.year()) * 12.0 + f64::from(day.month() - 1))
}
