//! The old-age pension: points, times the Zugangsfaktor, times the value of a point.
//!
//! Each kind of old-age pension has a module with its conditions and ages. `altersgrenzen` picks
//! the best among the kinds that a person qualifies for.

use units_core::prelude::*;
use units_macros::*;

use super::{
    alter_bei_renteneintritt, bezieht_rente, entgeltpunkte, erwerbsminderung, grundrente,
    rechnerischer_geburtsmonat, rentenbeginn, rundung_rente_m, wert_eines_punkts_m,
};

mod altersgrenzen;
#[path = "besonders_langjährig/mod.rs"]
pub mod besonders_langjährig;
#[path = "für_frauen/mod.rs"]
pub mod für_frauen;
mod hinzuverdienst;
#[path = "langjährig/mod.rs"]
pub mod langjährig;
pub mod regelaltersrente;
pub mod schwerbehindert;
pub mod wegen_arbeitslosigkeit;

pub use altersgrenzen::*;
pub use hinzuverdienst::*;

namespace!(sozialversicherung::rente::altersrente);

/// Draws a pension that is not one for reduced earning capacity.
#[policy_function(unit = DIMENSIONLESS, when = bezieht_rente, reference = "§ 33 Abs. 2 SGB VI")]
fn wird_bezogen(#[bind(erwerbsminderung::ist_erwerbsgemindert)] erwerbsgemindert: bool) -> bool {
    !erwerbsgemindert
}

/// The month after the one in which the standard retirement age is reached.
#[policy_function(unit = CALENDAR_MONTH, reference = "§ 77 Abs. 2 Satz 1 Nr. 1 SGB VI")]
fn regulärer_rentenbeginn(
    rechnerischer_geburtsmonat: i64,
    #[bind(regelaltersrente::altersgrenze)] regelaltersgrenze: f64,
) -> i64 {
    let monate = in_unit(regelaltersgrenze, MONTHS).round().to_int();
    rechnerischer_geburtsmonat + monate + with_unit(1, MONTHS)
}

/// Whether the month in which the person reaches the standard retirement age is over.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 35 Satz 2, § 235 SGB VI")]
fn im_rentenalter(regulärer_rentenbeginn: i64, policy_year: i64, policy_month: i64) -> bool {
    calendar_month(policy_year, policy_month) >= regulärer_rentenbeginn
}

/// The months by which the pension starts after the regular start; negative if it starts before.
#[policy_function(unit = MONTHS, reference = "§ 77 Abs. 2 Satz 1 Nr. 2 SGB VI")]
fn aufschub(rentenbeginn: i64, regulärer_rentenbeginn: i64) -> i64 {
    rentenbeginn - regulärer_rentenbeginn
}

/// The months for which the pension is claimed early.
///
/// The pension after 45 years cannot be claimed early, so whoever misses its age by a month is
/// measured against the age of another kind.
#[policy_function(unit = MONTHS, reference = "§ 77 Abs. 2 Satz 1 Nr. 1 und 2 Buchst. a SGB VI")]
fn vorzeitige_monate(
    alter_bei_renteneintritt: f64,
    altersgrenze: f64,
    referenzalter_abschlag: f64,
) -> f64 {
    if in_unit(altersgrenze - alter_bei_renteneintritt, MONTHS).round() <= 0.0 {
        return 0.0;
    }
    in_unit(referenzalter_abschlag - alter_bei_renteneintritt, MONTHS).round()
}

/// The Zugangsfaktor: lower for each month of an early start, higher for each of a late one.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 77 Abs. 2 Satz 1 Nr. 1 und 2 SGB VI")]
fn zugangsfaktor(vorzeitige_monate: f64, aufschub: i64, abschlag_m: f64, zuschlag_m: f64) -> f64 {
    (1 - abschlag_m * vorzeitige_monate + zuschlag_m * aufschub.max(0)).max(0.0)
}

/// The pension by the formula, before the Grundrente and before earnings count.
#[policy_function(unit = CURRENCY_FLOW, when = wird_bezogen, reference = "§ 64, § 66 Abs. 1, § 67 Nr. 1 SGB VI")]
fn bruttorente_basisbetrag_m(
    entgeltpunkte: f64,
    zugangsfaktor: f64,
    wert_eines_punkts_m: f64,
    rundung_rente_m: Rounding,
) -> f64 {
    rundung_rente_m.apply(entgeltpunkte * zugangsfaktor * wert_eines_punkts_m)
}

/// The full pension, with the Grundrente.
#[policy_function(unit = CURRENCY_FLOW, when = wird_bezogen, reference = "§ 42 Abs. 1, § 66 Abs. 1 SGB VI")]
fn vollrente_m(
    bruttorente_basisbetrag_m: f64,
    #[bind(grundrente::betrag_m)] grundrente_m: f64,
) -> f64 {
    bruttorente_basisbetrag_m + grundrente_m
}

/// Statutory old-age pension: before contributions. Earnings do not lower it.
#[policy_function(unit = CURRENCY_FLOW, min = 0, from = "2023-01-01", reference = "§ 33 Abs. 2, § 34 SGB VI")]
fn betrag_m(vollrente_m: f64) -> f64 {
    vollrente_m
}

/// The statutory old-age pension, while earnings before the standard age lowered it.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = betrag_m,
    to = "2022-12-31",
    when = wird_bezogen,
    reference = "§ 34 Abs. 2 SGB VI a. F."
)]
fn betrag_mit_hinzuverdienstgrenze_m(
    im_rentenalter: bool,
    vollrente_m: f64,
    rente_nach_hinzuverdienst_m: f64,
) -> f64 {
    if im_rentenalter { vollrente_m } else { rente_nach_hinzuverdienst_m }
}

/// An old-age pension starts no earlier than the person's months of insurance allow.
#[data_rule(warn, when = wird_bezogen)]
fn rente_beginnt_nicht_zu_früh(
    alter_bei_renteneintritt: f64,
    altersgrenze_vorzeitig: f64,
) -> bool {
    alter_bei_renteneintritt >= altersgrenze_vorzeitig
}
