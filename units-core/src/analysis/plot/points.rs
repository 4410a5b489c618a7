//! The values that the varied input takes.

use std::ops::RangeInclusive;

use super::PlotError;
use crate::ValueType;

const MOST_STEPS: u32 = 10_000;

/// Whether an axis can show the range.
pub(crate) fn check_range(from: f64, to: f64) -> Result<(), &'static str> {
    let size = from.abs().max(to.abs());
    match to - from {
        width if width.is_nan() || size > 1e15 => Err("both ends must lie between -1e15 and 1e15"),
        ..=0.0 => Err("the start must be less than the end"),
        // Ticks closer than this would all read the same.
        width if width < 1e-6_f64.max(size * 1e-9) => Err("its ends are too close to draw"),
        _ => Ok(()),
    }
}

/// Even steps through the range; for a whole number, each value once.
pub(super) fn points(
    name: &str,
    value_type: ValueType,
    range: &RangeInclusive<f64>,
    steps: u32,
) -> Result<Vec<f64>, PlotError> {
    let (from, to) = (*range.start(), *range.end());
    let refusal = |cause: &str| {
        PlotError::Range(format!("`{name}` cannot vary from {from} to {to}: {cause}"))
    };
    check_range(from, to).map_err(refusal)?;
    if !(1..=MOST_STEPS).contains(&steps) {
        return Err(refusal(&format!("take 1 to {MOST_STEPS} steps, not {steps}")));
    }
    let even = (0..=steps).map(|step| from + (to - from) * f64::from(step) / f64::from(steps));
    let mut points: Vec<_> = match value_type {
        ValueType::Float => even.collect(),
        ValueType::Whole if from.fract() == 0.0 && to.fract() == 0.0 => {
            even.map(f64::round).collect()
        }
        ValueType::Whole => return Err(refusal("it is a whole number, and so must both ends be")),
        _ => return Err(PlotError::cannot_vary(name)),
    };
    points.dedup();
    Ok(points)
}
