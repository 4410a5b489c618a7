//! Even steps through the range in which a plot or a solver varies something.

use std::ops::RangeInclusive;

/// A range, and the number of steps through it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    pub from: f64,
    pub to: f64,
    pub steps: u32,
    pub is_whole: bool,
}

impl Grid {
    /// The error is a sentence about `name`, which is what varies.
    pub(super) fn new(
        name: &str,
        range: &RangeInclusive<f64>,
        steps: u32,
        most_steps: u32,
        is_whole: bool,
    ) -> Result<Self, String> {
        let (from, to) = (*range.start(), *range.end());
        let refuse = |cause: &str| format!("`{name}` cannot vary from {from} to {to}: {cause}");
        check_range(from, to).map_err(refuse)?;
        if !(1..=most_steps).contains(&steps) {
            return Err(refuse(&format!("take 1 to {most_steps} steps, not {steps}")));
        }
        if is_whole && (from.fract() != 0.0 || to.fract() != 0.0) {
            return Err(refuse("it is a whole number, and so must both ends be"));
        }
        Ok(Self { from, to, steps, is_whole })
    }

    /// The value after so many steps. Whole numbers may repeat.
    pub(super) fn point(&self, step: u32) -> f64 {
        let even = self.from + (self.to - self.from) * f64::from(step) / f64::from(self.steps);
        match step == self.steps {
            true => self.to,
            false if self.is_whole => even.round(),
            false => even,
        }
    }
}

/// Refuses a range that has no steps which can be told apart. The error is the end of a sentence.
pub(crate) fn check_range(from: f64, to: f64) -> Result<(), &'static str> {
    let size = from.abs().max(to.abs());
    match to - from {
        width if width.is_nan() || size > 1e15 => Err("both ends must lie between -1e15 and 1e15"),
        ..=0.0 => Err("the start must be less than the end"),
        // The ticks of an axis would all read the same.
        width if width < 1e-6_f64.max(size * 1e-9) => Err("its ends are too close together"),
        _ => Ok(()),
    }
}
