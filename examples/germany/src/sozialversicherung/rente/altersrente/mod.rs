//! The old-age pension, and what it gains or loses by starting late or early.

use units_core::prelude::*;
use units_macros::*;

use super::{jahr_renteneintritt, monat_renteneintritt};
use crate::{geburtsjahr, geburtsmonat};

pub mod regelaltersrente;

namespace!(sozialversicherung::rente::altersrente);

/// The statutory old-age pension, before contributions.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, min = 0, reference = "§ 33 Abs. 2 SGB VI")]
fn betrag_m() -> f64;

/// The month after the one in which the standard retirement age is reached.
#[policy_function(unit = CALENDAR_MONTH, reference = "§ 77 Abs. 2 Satz 1 Nr. 1 SGB VI")]
fn regulärer_rentenbeginn(
    geburtsjahr: i64,
    geburtsmonat: i64,
    #[bind(regelaltersrente::altersgrenze)] regelaltersgrenze: f64,
) -> i64 {
    let monate = in_unit(regelaltersgrenze, MONTHS).round().to_int();
    calendar_month(geburtsjahr, geburtsmonat) + monate + with_unit(1, MONTHS)
}

/// The months by which the pension starts late; negative if it starts early.
#[policy_function(unit = MONTHS, reference = "§ 77 Abs. 2 Satz 1 Nr. 2 SGB VI")]
fn aufschub(
    jahr_renteneintritt: i64,
    monat_renteneintritt: i64,
    regulärer_rentenbeginn: i64,
) -> i64 {
    calendar_month(jahr_renteneintritt, monat_renteneintritt) - regulärer_rentenbeginn
}

/// The Zugangsfaktor: lower for each month of an early start, higher for each of a late one.
///
/// It is measured from the standard retirement age. The lower ages that some kinds of old-age
/// pension have are not covered.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 77 Abs. 2 Satz 1 Nr. 1 und 2 SGB VI")]
fn zugangsfaktor(aufschub: i64, abschlag_m: f64, zuschlag_m: f64) -> f64 {
    let änderung_m = if aufschub < 0 { abschlag_m } else { zuschlag_m };
    1 + änderung_m * aufschub
}
