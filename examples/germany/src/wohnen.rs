//! The household's dwelling.

use units_core::prelude::*;
use units_macros::*;

namespace!(wohnen);

/// The rent with service charges, without heating.
#[policy_input(unit = CURRENCY_FLOW, min = 0)]
fn bruttokaltmiete_m_hh() -> f64;

/// The cost of heating.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, min = 0)]
fn heizkosten_m_hh() -> f64;

/// The living area.
#[policy_input(unit = SQUARE_METERS, min = 0)]
fn wohnfläche_hh() -> f64;
