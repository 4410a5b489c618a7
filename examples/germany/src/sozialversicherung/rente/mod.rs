//! Statutory pension insurance (SGB VI).

use units_core::prelude::*;
use units_macros::*;

pub mod altersrente;
pub mod beitrag;
pub mod erwerbsminderung;

namespace!(sozialversicherung::rente);

/// The year in which the old-age pension starts.
#[policy_input(unit = CALENDAR_YEAR, reference = "§ 99 Abs. 1 SGB VI")]
fn jahr_renteneintritt() -> i64;

/// The first month for which the old-age pension is paid.
#[policy_input(unit = DIMENSIONLESS, min = 1, max = 12, reference = "§ 99 Abs. 1 SGB VI")]
fn monat_renteneintritt() -> i64;
