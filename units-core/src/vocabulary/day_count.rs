//! Arithmetic on days: counting them, moving them, and the completed months between two.
//!
//! A column holds a day as its distance from 1970-01-01, as Arrow and Parquet do.

use super::Date;

/// The days in 400 years, after which the Gregorian calendar repeats.
const ERA: i64 = 146_097;

/// The days from 1 March of the year -400 to 1970-01-01. Counting from a March puts the leap day
/// at the end of its year, and starting an era before the year 0 keeps every count positive.
const EPOCH: i64 = 719_468 + ERA;

impl Date {
    /// The days since 1970-01-01.
    #[doc(hidden)]
    #[inline]
    pub const fn day_count(self) -> i64 {
        let (month, day) = (self.month() as u32, self.day() as u32);
        let year = self.year() as u32 + 400 - (month <= 2) as u32;
        let months_since_march = (month + 9) % 12;
        let day_of_year = (153 * months_since_march + 2) / 5 + day - 1;
        (365 * year + year / 4 - year / 100 + year / 400 + day_of_year) as i64 - EPOCH
    }

    /// The day that lies `count` days after 1970-01-01, if that is between the years 0 and 9999.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn from_day_count(count: i64) -> Option<Self> {
        if count < const { Self::MIN.day_count() } || count > const { Self::MAX.day_count() } {
            return None;
        }
        // Neri and Schneider's method: in quarters of days, each century and each year is as long as
        // any other. Unsigned 32-bit numbers are the quickest to divide.
        let quarters = 4 * (count + EPOCH) as u32 + 3;
        let (century, in_century) = (quarters / ERA as u32, (quarters % ERA as u32) | 3);
        let (year_of_century, day_of_year) = (in_century / 1461, in_century % 1461 / 4);
        let months_since_march = (5 * day_of_year + 2) / 153;
        let day = day_of_year - (153 * months_since_march + 2) / 5 + 1;
        let is_next_year = (months_since_march >= 10) as u32;
        let month = months_since_march + 3 - 12 * is_next_year;
        let year = 100 * century + year_of_century + is_next_year - 400;
        Some(Self::new_unchecked(year as u16, month as u8, day as u8))
    }

    /// The day some days later or earlier.
    #[doc(hidden)]
    pub fn plus_days(self, days: i64) -> Option<Self> {
        Self::from_day_count(self.day_count().checked_add(days)?)
    }

    /// The day on which some months are complete. If the month lacks that day, it is the first of
    /// the next month, whereas [`Date::shifted`] stays within the month.
    #[doc(hidden)]
    pub fn plus_months(self, months: i64) -> Option<Self> {
        let within = self.shifted(i32::try_from(months).ok()?)?;
        if within.day() == self.day() { Some(within) } else { within.next_day() }
    }

    /// The completed months since another day: the largest `n` for which `start.plus_months(n)` is
    /// not after this day. It is negative on every day before `start`.
    #[inline]
    pub fn months_since(self, start: Self) -> i64 {
        self.month_count() - start.month_count() - i64::from(self.day() < start.day())
    }

    /// The completed years since another day, such as an age. Whoever was born on 29 February
    /// completes a year on 1 March, unless it is a leap year. It is negative on every day before
    /// `start`.
    #[inline]
    pub fn years_since(self, start: Self) -> i64 {
        self.months_since(start).div_euclid(12)
    }

    /// The calendar month, counted as `12 * year + month - 1`.
    #[inline]
    pub(crate) fn month_count(self) -> i64 {
        12 * i64::from(self.year()) + i64::from(self.month()) - 1
    }
}

#[cfg(test)]
mod tests {
    use chrono::{Datelike, Months, NaiveDate, TimeDelta};

    use super::*;

    fn ours(day: NaiveDate) -> Date {
        Date::new(day.year() as u16, day.month() as u8, day.day() as u8).unwrap()
    }

    fn every_day() -> impl Iterator<Item = NaiveDate> {
        let first = NaiveDate::from_ymd_opt(1900, 1, 1).unwrap();
        first.iter_days().take_while(|day| day.year() <= 2100)
    }

    /// chrono stays within a short month, and the law goes on to the first of the next.
    fn months_later(day: NaiveDate, months: i64) -> NaiveDate {
        let step = Months::new(months.unsigned_abs() as u32);
        let within = if months < 0 { day - step } else { day + step };
        if within.day() == day.day() { within } else { within.succ_opt().unwrap() }
    }

    #[test]
    fn counts_and_steps_agree_with_chrono_on_every_day_from_1900_to_2100() {
        let epoch = NaiveDate::from_ymd_opt(1970, 1, 1).unwrap();
        for day in every_day() {
            let (date, count) = (ours(day), (day - epoch).num_days());
            assert_eq!((date.day_count(), Date::from_day_count(count)), (count, Some(date)));
            for days in [-366, 1, 10_000] {
                assert_eq!(date.plus_days(days), Some(ours(day + TimeDelta::days(days))));
            }
            for months in [-13, -1, 1, 3, 12, 216] {
                assert_eq!(date.plus_months(months), Some(ours(months_later(day, months))));
            }
        }
    }

    #[test]
    fn completed_years_and_months_agree_with_chrono_on_every_day_from_1900_to_2100() {
        let mut random = fastrand::Rng::with_seed(1);
        for start in every_day() {
            let months = random.i64(-24..1200);
            let complete = months_later(start, months);
            let eve = complete.pred_opt().unwrap();
            assert_eq!(ours(complete).months_since(ours(start)), months, "{start}");
            assert_eq!(ours(eve).months_since(ours(start)), months - 1, "{start}");

            let birthday = months_later(start, 12 * random.i64(0..100));
            for day in [complete, birthday, birthday.pred_opt().unwrap()] {
                let years = ours(day).years_since(ours(start));
                // chrono has no age before the birth.
                assert_eq!(u32::try_from(years).ok(), day.years_since(start), "{start} {day}");
            }
        }
    }

    #[test]
    fn no_step_leaves_the_calendar() {
        for end in [Date::MIN, Date::MAX] {
            assert_eq!(Date::from_day_count(end.day_count()), Some(end));
        }
        assert_eq!([Date::MIN.plus_days(-1), Date::MAX.plus_days(1)], [None; 2]);
        assert_eq!([Date::MAX.plus_days(i64::MAX), Date::MIN.plus_months(i64::MIN)], [None; 2]);
    }
}
