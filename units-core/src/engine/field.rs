//! What a column of the data must hold.

use super::Scalar;
use crate::{
    model::declaration::{Constant, ValueType},
    vocabulary::{Date, Unit},
};

/// A column that a run reads, or could read.
#[derive(Clone, Debug)]
pub struct Field {
    pub(crate) name: String,
    pub(crate) date: Option<Date>,
    pub(crate) unit: Unit,
    pub(crate) tag: String,
    pub(crate) value_type: ValueType,
    pub(crate) default: Option<Constant>,
    pub(crate) min: Option<f64>,
    pub(crate) max: Option<f64>,
    pub(crate) description: String,
    pub(crate) role: Role,
}

/// What a column of whole numbers is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Anything but an id.
    Plain,
    /// `p_id` or a group's id: never negative.
    Id,
    /// `p_id_…`: another person's `p_id`, or -1 for nobody.
    Pointer,
}

impl Field {
    /// The qualified name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The date at which a shifted argument reads it, if that is not the run's.
    pub fn date(&self) -> Option<Date> {
        self.date
    }

    /// The unit as a tag: `EUR/month`.
    pub fn unit(&self) -> &str {
        &self.tag
    }

    /// The type of its values.
    pub fn value_type(&self) -> ValueType {
        self.value_type
    }

    /// The value of a missing column or an empty cell.
    pub fn default(&self) -> Option<Scalar> {
        self.default.map(|value| Scalar::new(value, self.value_type))
    }

    /// The smallest value allowed.
    pub fn min(&self) -> Option<f64> {
        self.min
    }

    /// The largest value allowed.
    pub fn max(&self) -> Option<f64> {
        self.max
    }

    /// The doc comment, or a parameter's label.
    pub fn description(&self) -> &str {
        &self.description
    }
}
