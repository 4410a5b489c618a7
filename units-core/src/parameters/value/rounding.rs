//! Rounding to a statute's step, in the statute's currency.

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
    direction: Direction,
    /// The step and the addition, times `scale`: 31758 / 100 is 317.58, and 31758 × 0.01 is not.
    step: f64,
    add_after: f64,
    scale: f64,
    to_run_currency: Conversion,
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
            direction: rule.direction,
            step,
            add_after,
            scale,
            to_run_currency,
            is_off: false,
        }
    }

    /// The rounded amount.
    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        let steps = x * self.steps_per_unit;
        // Each direction is a floor: of the amount, of its negative, or of its size plus a half.
        let (sign, half) = match self.direction {
            Direction::Down => (1.0, 0.0),
            Direction::Up => (-1.0, 0.0),
            Direction::Nearest => (1f64.copysign(steps), 0.5),
        };
        let noise = self.noise + steps.abs() * RELATIVE_NOISE;
        let noise = if noise < MOST_NOISE { noise } else { MOST_NOISE };
        let whole = sign * (sign * steps + (half + noise)).floor();
        let mut rounded = (whole * self.step + self.add_after) / self.scale;
        if self.to_run_currency != Conversion::NONE {
            rounded = self.to_run_currency.apply(rounded);
        }
        if self.is_off { x } else { rounded }
    }

    /// The rule that leaves every amount as it is, and adds nothing.
    #[must_use]
    pub fn off(self) -> Self {
        Self { is_off: true, ..self }
    }
}
