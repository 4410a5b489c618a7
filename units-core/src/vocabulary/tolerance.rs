//! How far two numbers may differ and still count as equal.
//!
//! An `f64` holds few decimal fractions exactly, so `1024.13 - 424.13` is a little more than 600,
//! and a change of currency moves the last bits again. Whatever turns a number into a decision takes
//! its tolerance from here: comparisons, rounding, whole division and a schedule's bounds.
//!
//! Nothing here branches on a number, so the loops that use it stay vectorised.

use super::{Axis, Unit};

/// The noise of a small amount. It covers the difference of two amounts in the millions.
pub(crate) const ABSOLUTE_NOISE: f64 = 1e-9;
/// What large amounts add, as a share of the amount: some dozens of last bits.
pub(crate) const RELATIVE_NOISE: f64 = 1e-14;
/// The most that counts as noise, so that a cent always counts. In rounding, it is a share of the step.
pub(crate) const MOST_NOISE: f64 = 1e-3;
/// The noise of a ratio as a share of the ratio, up to [`ABSOLUTE_NOISE`].
const RATIO_NOISE: f64 = 1e-12;
/// A ratio this close to zero is what `a / b - 1.0` leaves when `a` equals `b`.
const RATIO_NOISE_AT_ZERO: f64 = 4.0 * f64::EPSILON;

/// Which tolerance the numbers of a unit have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tolerance {
    /// Money, time, area and the like, of which a billionth means nothing.
    Amount,
    /// Rates and coefficients, which may be as small as they like.
    Ratio,
}

impl Tolerance {
    /// The tolerance of a unit.
    pub const fn of(unit: Unit) -> Self {
        let (mut index, mut is_amount) = (0, false);
        while index < Axis::ALL.len() {
            is_amount |= unit.exponent(Axis::ALL[index]) > 0;
            index += 1;
        }
        let mut next = unit.own;
        while let Some(own) = next {
            is_amount |= own.exponent > 0;
            next = own.rest;
        }
        if is_amount && unit.exponent(Axis::Money) >= 0 { Self::Amount } else { Self::Ratio }
    }

    /// The tolerance of a comparison. Its sides differ only where one is a literal zero or unchecked.
    #[inline(always)]
    pub(crate) fn or(self, other: Self) -> Self {
        if matches!(self, Self::Amount) { self } else { other }
    }

    #[inline(always)]
    fn noise(self, number: f64) -> f64 {
        let floor = match self {
            Self::Amount => ABSOLUTE_NOISE,
            Self::Ratio if number == 0.0 => RATIO_NOISE_AT_ZERO,
            Self::Ratio => least(number.abs() * RATIO_NOISE, ABSOLUTE_NOISE),
        };
        least(floor + number.abs() * RELATIVE_NOISE, MOST_NOISE)
    }

    /// The least and the greatest number that count as equal to `bound`.
    #[inline(always)]
    pub(crate) fn around(self, bound: f64) -> (f64, f64) {
        let noise = self.noise(bound);
        (bound - noise, bound + noise)
    }

    /// The number as it is printed: without the digits that are noise, so that it still counts as
    /// equal. An amount keeps 9 decimals and a ratio 13 digits, and neither more than 15 digits.
    #[cfg(any(feature = "csv", feature = "json"))]
    #[inline]
    pub(crate) fn shortest(self, number: f64) -> f64 {
        const POWERS: [f64; 16] =
            [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
        let size = self.without_noise(number).abs();
        if size == 0.0 {
            return 0.0;
        } else if size >= 1e12 || size.is_nan() {
            return number;
        } else if self == Self::Ratio && size < 0.001 {
            return format!("{number:.12e}").parse().unwrap_or(number);
        }
        // The digits before the point, which are fewer than none in 0.01.
        let digits = POWERS.iter().take_while(|&&power| power <= size).count() as isize
            - isize::from(size < 0.1)
            - isize::from(size < 0.01);
        let decimals = if self == Self::Amount { 9 } else { (13 - digits).max(9) };
        let scale = POWERS[decimals.min(15 - digits) as usize];
        // Both numbers of the division are exact, so it gives the float that is nearest the decimal.
        ((size * scale + 0.5) as i64 as f64 / scale).copysign(number)
    }

    /// The number, or zero if it counts as zero.
    #[inline(always)]
    pub(crate) fn without_noise(self, number: f64) -> f64 {
        if number.abs() <= self.noise(0.0) { 0.0 } else { number }
    }

    /// [`Self::around`], for a comparison of `number` with `bound`. Swapping the two changes nothing.
    #[inline(always)]
    pub(crate) fn between(self, number: f64, bound: f64) -> (f64, f64) {
        let is_zero_ratio = matches!(self, Self::Ratio) & (number == 0.0);
        let noise = if is_zero_ratio { RATIO_NOISE_AT_ZERO } else { self.noise(bound) };
        (bound - noise, bound + noise)
    }
}

#[inline(always)]
fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// The noise of a number that is to be made whole.
#[inline(always)]
fn noise_in_steps(number: f64) -> f64 {
    Tolerance::Amount.noise(number)
}

/// The noise of an amount that is cut into steps of `step`.
#[inline(always)]
fn noise_beside(amount: f64, step: f64) -> f64 {
    least(Tolerance::Amount.noise(amount), step.abs() * MOST_NOISE)
}

#[inline(always)]
pub(crate) fn floor(x: f64) -> f64 {
    (x + noise_in_steps(x)).floor()
}

#[inline(always)]
pub(crate) fn ceil(x: f64) -> f64 {
    // Adding zero turns -0.0 into 0.0.
    (x - noise_in_steps(x)).ceil() + 0.0
}

/// The number moved away from zero by its noise, so that dropping the fraction gives [`trunc`].
#[inline(always)]
pub(crate) fn outward(x: f64) -> f64 {
    x + noise_in_steps(x).copysign(x)
}

#[inline(always)]
pub(crate) fn trunc(x: f64) -> f64 {
    outward(x).trunc()
}

#[inline(always)]
pub(crate) fn fract(x: f64) -> f64 {
    let rest = x - trunc(x);
    if rest.abs() <= 2.0 * noise_in_steps(x) { 0.0 } else { rest }
}

#[inline(always)]
pub(crate) fn round(x: f64) -> f64 {
    outward(x).round()
}

#[inline(always)]
pub(crate) fn round_ties_even(x: f64) -> f64 {
    let half = x.floor() + 0.5;
    if (x - half).abs() <= noise_in_steps(x) { half } else { x }.round_ties_even()
}

#[inline(always)]
pub(crate) fn div_euclid(amount: f64, step: f64) -> f64 {
    ((amount + noise_beside(amount, step)) / step.abs()).floor() * step.signum()
}

/// `rest`, the exact remainder of `amount` and `step`, or zero if the amount counts as whole steps.
#[inline(always)]
pub(crate) fn remainder(rest: f64, amount: f64, step: f64) -> f64 {
    let noise = noise_beside(amount, step);
    if (rest.abs() <= noise) | (step.abs() - rest.abs() <= noise) { 0.0 } else { rest }
}

#[cfg(test)]
mod tests {
    use super::Tolerance::{Amount, Ratio};
    use super::*;
    use crate::vocabulary::Period;

    #[cfg(feature = "csv")]
    #[test]
    fn a_printed_number_has_no_noise_and_still_counts_as_equal() {
        for (tolerance, number, shown) in [
            (Amount, 1986.9499999999998, "1986.95"),
            (Amount, 2076.12 - 1986.9499999999998, "89.17"),
            (Amount, -2245.6166666666663, "-2245.616666667"),
            (Amount, 0.1 + 0.2 - 0.3, "0"),
            (Amount, 123456789012.34 + 0.01, "123456789012.35"),
            (Ratio, 0.41274999999999995, "0.41275"),
            (Ratio, 1.2345e-11, "0.000000000012345"),
        ] {
            assert_eq!(tolerance.shortest(number).to_string(), shown);
        }
        let mut random = fastrand::Rng::with_seed(1);
        for tolerance in [Amount, Ratio].repeat(5000) {
            let number = (random.f64() - 0.5) * 10_f64.powi(random.i32(-13..15));
            let (least, most) = tolerance.around(number);
            let shown = tolerance.shortest(number);
            assert!(
                (least..=most).contains(&shown) || shown == 0.0 && number.abs() < 1e-15,
                "{number}"
            );
        }
    }

    fn equal(tolerance: Tolerance, a: f64, b: f64) -> bool {
        let is_within = |number, (lowest, highest)| (lowest..=highest).contains(&number);
        let is_equal = is_within(a, tolerance.between(a, b));
        assert_eq!(is_equal, is_within(b, tolerance.between(b, a)), "{a} and {b}");
        is_equal
    }

    #[test]
    fn noise_is_equal_and_a_cent_is_not() {
        assert!(equal(Amount, 1024.13 - 424.13, 600.0));
        assert!(equal(Amount, 1_000_024.13 - 999_424.13 - 600.0, 0.0));
        for amount in [0.0, 600.0, 1e6, 1e9, 1e12, 1e13] {
            assert!(!equal(Amount, amount + 0.01, amount), "{amount}");
        }
        assert!(equal(Amount, f64::INFINITY, f64::INFINITY));
        assert!(!equal(Amount, f64::MAX, f64::INFINITY));
        assert!(!equal(Amount, f64::NAN, f64::NAN));
    }

    #[test]
    fn small_ratios_keep_their_meaning() {
        assert!(equal(Ratio, 0.1 + 0.2, 0.3));
        assert!(equal(Ratio, 0.1 + 0.2 - 0.3, 0.0));
        assert!(!equal(Ratio, 1e-15, 0.0));
        assert!(!equal(Ratio, 1e-30, 2e-30));
        assert!(!equal(Ratio, (1e9 + 0.01) / 1e9, 1.0));
    }

    #[test]
    fn a_coefficient_per_euro_is_a_ratio() {
        let money = Unit::of(Axis::Money);
        assert_eq!(Tolerance::of(money.per(Period::Monthly)), Amount);
        assert_eq!(Tolerance::of(Unit::ONE.per(Period::Yearly)), Ratio);
        assert_eq!(Tolerance::of(Unit::ONE.divided_by(money.per(Period::Yearly))), Ratio);
    }

    #[test]
    fn rounding_takes_a_near_whole_number_for_that_number() {
        for whole in [-13.0_f64, 0.0, 13.0, 1e9] {
            for x in [whole.next_down(), whole, whole.next_up()] {
                assert_eq!([floor(x), ceil(x), trunc(x), round(x)], [whole; 4], "{x}");
                assert_eq!(fract(x), 0.0);
            }
        }
        assert_eq!([floor(12.9999), ceil(13.0001), trunc(-12.9999)], [12.0, 14.0, -12.0]);
        assert_eq!([round(2.5_f64.next_down()), round_ties_even(2.5_f64.next_up())], [3.0, 2.0]);
        assert_eq!(round(2_f64.powi(52) + 1.0), 2_f64.powi(52) + 1.0);
    }

    #[test]
    fn whole_steps_and_their_rest_agree_with_whole_cents() {
        for cents in -300..300_i32 {
            for step in [-7, 1, 10, 50] {
                let [a, b] = [cents, step].map(|cents| f64::from(cents) / 100.0 * 1.95583);
                assert_eq!(div_euclid(a, b), f64::from(cents.div_euclid(step)), "{cents} {step}");
                assert_eq!(remainder(a % b, a, b) == 0.0, cents % step == 0, "{cents} {step}");
            }
        }
        assert_eq!(div_euclid(2.5e-12, 1e-12), 2.0);
    }
}
