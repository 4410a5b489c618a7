//! Statutory pension insurance (SGB VI).

use units_core::prelude::*;
use units_macros::*;

use crate::geburtsjahr;
use altersrente::regulärer_rentenbeginn;

pub mod altersrente;
pub mod beitrag;
pub mod erwerbsminderung;

namespace!(sozialversicherung::rente);

/// The year in which the old-age pension starts: the regular one, unless the data has a column.
#[policy_function(unit = CALENDAR_YEAR, reference = "§ 99 Abs. 1 SGB VI")]
fn jahr_renteneintritt(geburtsjahr: i64, regulärer_rentenbeginn: i64) -> i64 {
    let monate = regulärer_rentenbeginn - calendar_month(geburtsjahr, 1);
    geburtsjahr + in_unit(monate, YEARS).floor().to_int()
}

/// The first month for which the old-age pension is paid.
#[policy_input(unit = DIMENSIONLESS, min = 1, max = 12, reference = "§ 99 Abs. 1 SGB VI")]
fn monat_renteneintritt() -> i64;
