//! The day on which law is in force.

use std::{fmt, str::FromStr};

/// A day in the Gregorian calendar, from year 0 to 9999, written `2025-01-01`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

/// A text that is not a date.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("`{0}` is not a date; write a real day as year-month-day, like 2025-01-31")]
pub struct DateError(String);

impl Date {
    /// The earliest date.
    pub const MIN: Self = Self { year: 0, month: 1, day: 1 };
    /// The latest date.
    pub const MAX: Self = Self { year: 9999, month: 12, day: 31 };

    /// The date, if the calendar has it.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        if year <= Self::MAX.year && month >= 1 && month <= 12 {
            let date = Self { year, month, day };
            if day >= 1 && day <= date.days_in_month() {
                return Some(date);
            }
        }
        None
    }

    /// A date that the caller has worked out from the calendar.
    #[inline(always)]
    pub(super) const fn new_unchecked(year: u16, month: u8, day: u8) -> Self {
        Self { year, month, day }
    }

    /// The year.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// The month, from 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(self) -> u8 {
        self.day
    }

    const fn days_in_month(self) -> u8 {
        let year = self.year;
        let leap =
            year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        match self.month {
            2 => 28 + leap as u8,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    /// The date some months later or earlier. A day that the month lacks becomes its last.
    pub(crate) fn shifted(self, months: i32) -> Option<Self> {
        let count = self.month_count() + i64::from(months);
        let year = u16::try_from(count.div_euclid(12)).ok()?;
        let first = Self::new(year, count.rem_euclid(12) as u8 + 1, 1)?;
        Some(Self { day: self.day.min(first.days_in_month()), ..first })
    }

    pub(crate) fn next_day(self) -> Option<Self> {
        Self::new(self.year, self.month, self.day + 1)
            .or_else(|| Self { day: 1, ..self }.shifted(1))
    }

    pub(crate) fn previous_day(self) -> Option<Self> {
        Self::new(self.year, self.month, self.day - 1)
            .or_else(|| Self { day: 31, ..self }.shifted(-1))
    }
}

impl FromStr for Date {
    type Err = DateError;

    fn from_str(text: &str) -> Result<Self, DateError> {
        let parse = || {
            let [year, month, day] = text.split('-').collect::<Vec<_>>().try_into().ok()?;
            let digits = text.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit());
            (digits && year.len() == 4).then_some(())?;
            Self::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)
        };
        parse().ok_or_else(|| DateError(text.to_owned()))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn date(text: &str) -> Date {
        text.parse().unwrap()
    }

    #[test]
    fn only_real_days_parse() {
        for text in [
            "2024",
            "2024-13-01",
            "2023-02-29",
            "1900-02-29",
            "24-01-01",
            "2024-+1-01",
            "2024-04-31",
            "2024-01-00",
            "2024-00-01",
        ] {
            assert!(text.parse::<Date>().is_err(), "{text}");
        }
        let leap = date("2000-02-29");
        assert_eq!((leap.year(), leap.month(), leap.day()), (2000, 2, 29));
        assert_eq!(format!("{leap} {leap:?}"), "2000-02-29 2000-02-29");
    }

    #[test]
    fn a_day_that_the_month_lacks_becomes_its_last() {
        assert_eq!(date("2024-03-31").shifted(-1), Some(date("2024-02-29")));
        assert_eq!(date("2024-02-29").shifted(-24), Some(date("2022-02-28")));
        assert_eq!(Date::MAX.shifted(1), None);
        assert_eq!(Date::MIN.shifted(i32::MIN), None);
    }

    #[test]
    fn neighbouring_days_cross_months_and_years() {
        for (day, next) in [
            ("2023-12-31", "2024-01-01"),
            ("2024-02-29", "2024-03-01"),
            ("2024-05-05", "2024-05-06"),
        ] {
            assert_eq!(date(day).next_day(), Some(date(next)));
            assert_eq!(date(next).previous_day(), Some(date(day)));
        }
    }
}
