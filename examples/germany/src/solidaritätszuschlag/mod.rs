//! The solidarity surcharge on the assessed income tax, from 1991.
//!
//! The surcharge that is withheld from wages is in [`lohnsteuer`](crate::lohnsteuer).

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::betrag_mit_kinderfreibetrag_y_sn;
use crate::familie::anzahl_personen_sn;

namespace!(solidaritätszuschlag);

/// § 4 Satz 1 und 2 SolzG 1995: a share of the tax, phased in above the exemption limit.
#[unit_function]
pub fn zuschlag(steuer: f64, freigrenze: f64, satz: f64, milderungssatz: f64) -> f64 {
    (satz * steuer).min(milderungssatz * (steuer - freigrenze)).max(0.0)
}

/// The surcharge on the tariff's tax, which here always allows for children.
#[policy_function(unit = CURRENCY_FLOW, from = "1995-01-01", reference = "§ 3 Abs. 2 und 3, § 4 SolzG 1995")]
fn auf_tarifliche_steuer_y_sn(
    betrag_mit_kinderfreibetrag_y_sn: f64,
    anzahl_personen_sn: i64,
    freigrenze_y: f64,
    satz: f64,
    milderungssatz: f64,
) -> f64 {
    let freigrenze = anzahl_personen_sn * freigrenze_y;
    zuschlag(betrag_mit_kinderfreibetrag_y_sn, freigrenze, satz, milderungssatz)
}

/// Solidarity surcharge: on the flat tax on capital income it is due from the first euro.
#[policy_function(unit = CURRENCY_FLOW, from = "2009-01-01", reference = "§ 3 Abs. 3 Satz 2, § 4 SolzG 1995")]
fn betrag_y_sn(
    auf_tarifliche_steuer_y_sn: f64,
    einkommensteuer__abgeltungssteuer__betrag_y_sn: f64,
    satz: f64,
    abrundung_y: Rounding,
) -> f64 {
    let auf_kapitalerträge = satz * einkommensteuer__abgeltungssteuer__betrag_y_sn;
    abrundung_y.apply(auf_tarifliche_steuer_y_sn + auf_kapitalerträge)
}

/// Solidarity surcharge, before there was a flat tax on capital income.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = betrag_y_sn,
    from = "1995-01-01",
    to = "2008-12-31",
    reference = "§ 4 SolzG 1995"
)]
fn betrag_ohne_abgeltungssteuer_y_sn(
    auf_tarifliche_steuer_y_sn: f64,
    abrundung_y: Rounding,
) -> f64 {
    abrundung_y.apply(auf_tarifliche_steuer_y_sn)
}

/// The first solidarity surcharge, which had no exemption limit and lapsed after 1992.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = betrag_y_sn,
    from = "1991-01-01",
    to = "1994-12-31",
    reference = "§ 3 Abs. 1 Nr. 1, § 4 SolZG 1991"
)]
fn betrag_ohne_freigrenze_y_sn(
    betrag_mit_kinderfreibetrag_y_sn: f64,
    satz: f64,
    abrundung_y: Rounding,
) -> f64 {
    abrundung_y.apply(satz * betrag_mit_kinderfreibetrag_y_sn)
}
