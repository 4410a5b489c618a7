//! The tax on a taxable income: the tariff, splitting, and the Progressionsvorbehalt.

use units_core::prelude::*;
use units_macros::*;

use super::einkünfte::aus_nichtselbstständiger_arbeit::{
    arbeitnehmerpauschbetrag_y, werbungskosten_y,
};
use super::{
    beginn_höchststeuersatz_y, beginn_spitzensteuersatz_y, eckwerte_sind_geändert_sn,
    eingangssteuersatz, gesamteinkommen_y_sn, grundfreibetrag_y, höchststeuersatz, knickpunkt_y,
    rundung_einkommen_y, rundung_steuer_y, spitzensteuersatz, steuersatz_am_knickpunkt,
    tarif_nach_eckwerten, tarif_y,
};
use crate::elterngeld::{self, claimed};
use crate::familie::anzahl_personen_sn;
use crate::sozialversicherung::arbeitslosen::{self, arbeitssuchend};

/// What a wage leaves of the employee's lump sum, for somebody who is unemployed or on parental benefit.
#[policy_function(unit = CURRENCY_FLOW, when = arbeitssuchend || claimed, reference = "§ 32b Abs. 2 Satz 1 Nr. 1 EStG")]
fn restpauschbetrag_y(arbeitnehmerpauschbetrag_y: f64, werbungskosten_y: f64) -> f64 {
    (arbeitnehmerpauschbetrag_y - werbungskosten_y).max(0.0)
}

/// The tax-free benefits that raise the rate on the other income (Progressionsvorbehalt).
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 32b Abs. 1 Satz 1 Nr. 1 Buchst. a und j, Abs. 2 EStG")]
fn lohnersatzleistungen_y(
    #[bind(arbeitslosen::betrag_y)] arbeitslosengeld_y: f64,
    #[bind(elterngeld::betrag_y)] elterngeld_y: f64,
    restpauschbetrag_y: f64,
) -> f64 {
    (arbeitslosengeld_y + elterngeld_y - restpauschbetrag_y).max(0.0)
}

/// The tax on an income at the average rate that it would bear together with the benefits.
#[unit_function]
pub(super) fn mit_besonderem_steuersatz(
    einkommen: f64,
    leistungen: f64,
    steuer_auf_beides: f64,
    rundung: Rounding,
) -> f64 {
    if leistungen > 0.0 {
        rundung.apply(einkommen * (steuer_auf_beides / (einkommen + leistungen)))
    } else {
        steuer_auf_beides
    }
}

/// The income that sets the rate.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 32b Abs. 2 EStG")]
fn tarifeinkommen_y_sn(gesamteinkommen_y_sn: f64, lohnersatzleistungen_y_sn: f64) -> f64 {
    gesamteinkommen_y_sn + lohnersatzleistungen_y_sn
}

/// The tax by the tariff that is fitted to a reform's corners.
#[policy_function(unit = CURRENCY_FLOW, from = "2004-01-01", otherwise = 0, when = eckwerte_sind_geändert_sn)]
fn steuer_nach_eckwerten_y_sn(
    tarifeinkommen_y_sn: f64,
    anzahl_personen_sn: i64,
    grundfreibetrag_y: f64,
    knickpunkt_y: f64,
    beginn_spitzensteuersatz_y: f64,
    beginn_höchststeuersatz_y: f64,
    eingangssteuersatz: f64,
    steuersatz_am_knickpunkt: f64,
    spitzensteuersatz: f64,
    höchststeuersatz: f64,
    rundung_einkommen_y: Rounding,
    rundung_steuer_y: Rounding,
) -> f64 {
    let x = rundung_einkommen_y.apply(tarifeinkommen_y_sn / anzahl_personen_sn);
    anzahl_personen_sn
        * rundung_steuer_y.apply(tarif_nach_eckwerten(
            x,
            grundfreibetrag_y,
            knickpunkt_y,
            beginn_spitzensteuersatz_y,
            beginn_höchststeuersatz_y,
            eingangssteuersatz,
            steuersatz_am_knickpunkt,
            spitzensteuersatz,
            höchststeuersatz,
        ))
}

/// The tariff's tax. Spouses pay twice the tax on half their income.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 32a Abs. 1 und 5, § 32b Abs. 2 EStG")]
fn tarifliche_steuer_y_sn(
    gesamteinkommen_y_sn: f64,
    lohnersatzleistungen_y_sn: f64,
    tarifeinkommen_y_sn: f64,
    anzahl_personen_sn: i64,
    tarif_y: Schedule,
    eckwerte_sind_geändert_sn: bool,
    steuer_nach_eckwerten_y_sn: f64,
    rundung_einkommen_y: Rounding,
    rundung_steuer_y: Rounding,
) -> f64 {
    let x = rundung_einkommen_y.apply(tarifeinkommen_y_sn / anzahl_personen_sn);
    let steuer = if eckwerte_sind_geändert_sn {
        steuer_nach_eckwerten_y_sn
    } else {
        anzahl_personen_sn * rundung_steuer_y.apply(tarif_y.at(x))
    };
    mit_besonderem_steuersatz(
        gesamteinkommen_y_sn,
        lohnersatzleistungen_y_sn,
        steuer,
        rundung_steuer_y,
    )
}
