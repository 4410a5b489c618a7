//! What is deducted from income: the reliefs of §§ 24a and 24b EStG, and special expenses.

use units_core::prelude::*;
use units_macros::*;

use super::anzahl_kinderfreibeträge;
use super::einkünfte::aus_nichtselbstständiger_arbeit::steuerpflichtiger_lohn_y;
use super::einkünfte::gewinne_und_mieten_y;
use crate::einnahmen::renten::betriebliche_altersvorsorge_y;
use crate::familie::{alleinerziehend, anzahl_personen_sn};
use crate::{geburtsjahr, policy_year};

mod vorsorge;

pub use vorsorge::*;

namespace!(einkommensteuer::abzüge);

/// Whether the person turned 64 before this year began.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 24a Satz 3 EStG")]
fn erhält_altersentlastung(policy_year: i64, geburtsjahr: i64, altersentlastung_ab: i64) -> bool {
    policy_year - geburtsjahr > altersentlastung_ab
}

/// Relief for the old: a share of their wage and other income, but not of statutory pensions.
#[policy_function(unit = CURRENCY_FLOW, when = erhält_altersentlastung, reference = "§ 24a EStG")]
fn altersfreibetrag_y(
    steuerpflichtiger_lohn_y: f64,
    gewinne_und_mieten_y: f64,
    betriebliche_altersvorsorge_y: f64,
    geburtsjahr: i64,
    altersentlastung_satz: Schedule,
    altersentlastung_höchstbetrag_y: Schedule,
) -> f64 {
    let übrige_einkünfte = (gewinne_und_mieten_y + betriebliche_altersvorsorge_y).max(0.0);
    (altersentlastung_satz.at_clamped(geburtsjahr)
        * (steuerpflichtiger_lohn_y + übrige_einkünfte))
        .min(altersentlastung_höchstbetrag_y.at_clamped(geburtsjahr))
}

/// Relief for a single parent, which rises with each further child.
#[policy_function(unit = CURRENCY_FLOW, when = alleinerziehend, reference = "§ 24b Abs. 1 und 2 EStG")]
fn alleinerziehend_betrag_y(
    anzahl_kinderfreibeträge: i64,
    alleinerziehendenfreibetrag_basis_y: f64,
    alleinerziehendenfreibetrag_erhöhung_y: f64,
    alleinerziehendenfreibetrag_je_weiteres_kind_y: f64,
) -> f64 {
    if anzahl_kinderfreibeträge == 0 {
        return 0.0;
    }
    alleinerziehendenfreibetrag_basis_y
        + alleinerziehendenfreibetrag_erhöhung_y
        + (anzahl_kinderfreibeträge - 1) * alleinerziehendenfreibetrag_je_weiteres_kind_y
}

/// Special expenses: insurance, and the lump sum for all others.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 10, § 10c EStG")]
fn sonderausgaben_y_sn(
    vorsorgeaufwendungen_y_sn: f64,
    anzahl_personen_sn: i64,
    sonderausgabenpauschbetrag_y: f64,
) -> f64 {
    vorsorgeaufwendungen_y_sn + anzahl_personen_sn * sonderausgabenpauschbetrag_y
}
