use units_macros::*;

use crate::{age, wage_m_hh};

namespace!(benefit);

/// A child is a person below the age limit.
#[policy_function(unit = DIMENSIONLESS, reference = "Family Act § 1")]
fn is_child(age: i64, age_limit: i64) -> bool {
    age < age_limit
}

/// An amount for each child, less a share of the household's wages.
#[policy_function(unit = CURRENCY_FLOW, reference = "Family Act § 2")]
fn amount_m_hh(is_child_hh: i64, per_child_m: f64, wage_m_hh: f64, taper: f64) -> f64 {
    (per_child_m * is_child_hh - taper * wage_m_hh).max(0.0)
}

/// The same amount for every child, whatever the wages.
#[policy_function(unit = CURRENCY_FLOW, implements = amount_m_hh, reform = "universal")]
fn universal_m_hh(is_child_hh: i64, per_child_m: f64) -> f64 {
    per_child_m * is_child_hh
}
