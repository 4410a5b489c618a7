//! One value as the commands give it to programs.

use crate::Scalar;

/// JSON has no infinity, so that is text.
pub(super) fn json(value: &Scalar) -> serde_json::Value {
    match value {
        Scalar::Float(number) if number.is_finite() => (*number).into(),
        Scalar::Whole(number) => (*number).into(),
        Scalar::Flag(flag) => (*flag).into(),
        other => other.to_string().into(),
    }
}
