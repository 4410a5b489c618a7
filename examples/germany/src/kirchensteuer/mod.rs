//! Church tax, a surcharge on income tax by the states' laws and § 51a EStG, from 2005.

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::einkünfte::summe_der_einkünfte_y;
use crate::einkommensteuer::{abgeltungssteuer, betrag_mit_kinderfreibetrag_y_sn};
use crate::familie::anzahl_personen_sn;
use crate::lohnsteuer::{self, auf_cent_m, einkommen_mit_kinderfreibetrag_y, einkommen_y};

namespace!(kirchensteuer);

/// Whether the person belongs to a religious community that levies the tax.
#[policy_input(unit = DIMENSIONLESS, default = false)]
fn ist_mitglied() -> bool;

/// The community's rate. Give 0.08 for Bavaria and Baden-Württemberg.
#[policy_input(unit = DIMENSIONLESS, default = 0.09, min = 0, max = 1)]
fn hebesatz() -> f64;

/// The rate that the person pays.
#[policy_function(unit = DIMENSIONLESS, when = ist_mitglied)]
fn satz(hebesatz: f64) -> f64 {
    hebesatz
}

/// The rate on the tax unit's capital income, which spouses are taken to share equally.
#[aggregate(mean, of = satz)]
fn satz_sn() -> f64;

/// The income by which spouses share the tax base. A loss counts as nothing.
#[policy_function(unit = CURRENCY_FLOW)]
fn positive_einkünfte_y(summe_der_einkünfte_y: f64) -> f64 {
    summe_der_einkünfte_y.max(0.0)
}

/// Church tax on the person's share of the tariff's tax, which here always allows for children.
#[policy_function(unit = CURRENCY_FLOW, when = ist_mitglied, reference = "§ 51a Abs. 2 Satz 1 EStG")]
fn auf_tarifliche_steuer_y(
    satz: f64,
    #[bind(betrag_mit_kinderfreibetrag_y_sn)] steuer_y_sn: f64,
    positive_einkünfte_y: f64,
    positive_einkünfte_y_sn: f64,
    anzahl_personen_sn: i64,
) -> f64 {
    if positive_einkünfte_y_sn > 0.0 {
        satz * steuer_y_sn * (positive_einkünfte_y / positive_einkünfte_y_sn)
    } else {
        satz * steuer_y_sn / anzahl_personen_sn
    }
}

/// The church tax that was paid in the year, which is a special expense.
///
/// It lowers its own base. Where the data have no such column, it is the tax that would be due
/// without the deduction, which is about 4 % more than the one that is assessed.
#[policy_function(unit = CURRENCY_FLOW, when = ist_mitglied, reference = "§ 10 Abs. 1 Nr. 4 EStG")]
fn gezahlter_betrag_y(#[given(gezahlter_betrag_y = 0.0)] auf_tarifliche_steuer_y: f64) -> f64 {
    auf_tarifliche_steuer_y
}

/// Church tax: as assessed, also on capital income. The tax unit's is `betrag_y_sn`.
#[policy_function(unit = CURRENCY_FLOW, when = ist_mitglied, reference = "§ 51a Abs. 2, 2b und 2d EStG")]
fn betrag_y(
    auf_tarifliche_steuer_y: f64,
    satz: f64,
    #[bind(abgeltungssteuer::betrag_y_sn)] abgeltungssteuer_y_sn: f64,
    anzahl_personen_sn: i64,
) -> f64 {
    auf_tarifliche_steuer_y + satz * abgeltungssteuer_y_sn / anzahl_personen_sn
}

/// The church tax that the employer withholds, on the wage tax after the allowances for children.
#[policy_function(unit = CURRENCY_FLOW, when = ist_mitglied, reference = "§ 51a Abs. 2a EStG")]
fn vom_lohn_m(
    satz: f64,
    #[given(einkommen_y = einkommen_mit_kinderfreibetrag_y)]
    #[bind(lohnsteuer::betrag_m)]
    lohnsteuer_m: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(satz * lohnsteuer_m)
}
