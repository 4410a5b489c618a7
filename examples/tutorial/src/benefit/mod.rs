use units_macros::*;

use crate::{age, wage_m_hh};

namespace!(benefit);

/// A child is a person below the age limit.
#[policy_function(unit = DIMENSIONLESS, reference = "Family Act § 1")]
fn is_child(age: i64, age_limit: i64) -> bool {
    age < age_limit
}

/// An amount for each child, less a share of the household's wages.
#[policy_function(unit = CURRENCY_FLOW, from = "2010-01-01", reference = "Family Act § 2")]
fn amount_m_hh(is_child_hh: i64, per_child_m: f64, wage_m_hh: f64, taper: f64) -> f64 {
    (per_child_m * is_child_hh - taper * wage_m_hh).max(0.0)
}

/// Until 2009, a household got one amount, however many children it had.
#[policy_function(unit = CURRENCY_FLOW, implements = amount_m_hh, to = "2009-12-31")]
fn old_amount_m_hh(is_child_hh: i64, per_child_m: f64) -> f64 {
    if is_child_hh > 0 { per_child_m } else { 0.0 }
}

/// The same amount for every child, whatever the wages.
#[policy_function(unit = CURRENCY_FLOW, implements = amount_m_hh, reform = "universal")]
fn universal_m_hh(is_child_hh: i64, per_child_m: f64) -> f64 {
    per_child_m * is_child_hh
}
