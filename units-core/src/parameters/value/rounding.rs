//! Rounding to a statute's step, in the statute's currency.

use super::divisor::Divisor;
use crate::parameters::stated::{Direction, Step};
use crate::vocabulary::Conversion;

/// An amount this close to a multiple of the step is that multiple, off by binary noise.
const ABSOLUTE_NOISE: f64 = 1e-9;
/// The same for large amounts, as a share of the amount: some dozens of last bits.
const RELATIVE_NOISE: f64 = 1e-14;
/// The most that counts as noise, in steps.
const MOST_NOISE: f64 = 1e-3;

/// A rounding rule that takes and gives amounts in the run currency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RoundingRule {
    steps_per_unit: f64,
    noise: f64,
    /// Each direction is a floor: of the amount, of its negative, or of its size plus a half.
    /// These three say which without a branch, which would keep a loop from being vectorised.
    sign: f64,
    own_sign_bit: u64,
    half: f64,
    /// The step and the addition, times `scale`: 31758 / 100 is 317.58, and 31758 × 0.01 is not.
    step: f64,
    add_after: f64,
    scale: Divisor,
    /// The conversion to the run currency.
    times: f64,
    over: Divisor,
    is_off: bool,
}

impl RoundingRule {
    pub(in crate::parameters) fn new(rule: &Step, to_run_currency: Conversion) -> Self {
        let scales = std::iter::successors(Some(1.0), |scale| Some(scale * 10.0));
        let whole_at = |x: f64, scale: f64| Some((x * scale).round()).filter(|n| n / scale == x);
        let (step, add_after, scale) = scales
            .take(13)
            .find_map(|s| Some((whole_at(rule.step, s)?, whole_at(rule.add_after, s)?, s)))
            .unwrap_or((rule.step, rule.add_after, 1.0));
        Self {
            steps_per_unit: to_run_currency.powi(-1).apply(scale / step),
            noise: ABSOLUTE_NOISE / rule.step,
            sign: if rule.direction == Direction::Up { -1.0 } else { 1.0 },
            own_sign_bit: u64::from(rule.direction == Direction::Nearest) << 63,
            half: if rule.direction == Direction::Nearest { 0.5 } else { 0.0 },
            step,
            add_after,
            scale: Divisor::new(scale),
            times: to_run_currency.times,
            over: Divisor::new(to_run_currency.over),
            is_off: false,
        }
    }

    /// The rounded amount.
    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        let steps = x * self.steps_per_unit;
        let sign = f64::from_bits(self.sign.to_bits() | (steps.to_bits() & self.own_sign_bit));
        let noise = self.noise + steps.abs() * RELATIVE_NOISE;
        let noise = if noise < MOST_NOISE { noise } else { MOST_NOISE };
        let whole = sign * (sign * steps + (self.half + noise)).floor();
        let stated = self.scale.divide(whole * self.step + self.add_after);
        let rounded = self.over.divide(stated * self.times);
        if self.is_off { x } else { rounded }
    }

    /// The rule that leaves every amount as it is, and adds nothing.
    #[must_use]
    pub fn off(self) -> Self {
        Self { is_off: true, ..self }
    }
}
