//! One value as the commands show and compare it.

use crate::Scalar;

/// A value for people: a fraction is cut to twelve digits, which hides binary noise.
pub(super) fn brief(value: &Scalar) -> String {
    match value {
        // Adding zero drops the sign of a negative zero.
        Scalar::Float(number) => (crate::parameters::brief(*number) + 0.0).to_string(),
        other => other.to_string(),
    }
}

/// A value for programs. JSON has no infinity, so that is text.
pub(super) fn json(value: &Scalar) -> serde_json::Value {
    match value {
        Scalar::Float(number) if number.is_finite() => (*number).into(),
        Scalar::Whole(number) => (*number).into(),
        Scalar::Flag(flag) => (*flag).into(),
        other => other.to_string().into(),
    }
}

/// A number as it is, and a flag as 0 or 1.
pub(super) fn number(value: &Scalar) -> Option<f64> {
    match *value {
        Scalar::Float(number) => Some(number),
        Scalar::Whole(number) => Some(number as f64),
        Scalar::Flag(flag) => Some(flag.into()),
        Scalar::Category(_) => None,
    }
}
