//! Insurance contributions as special expenses, § 10 Abs. 1 Nr. 2, 3 and 3a EStG.

use units_core::prelude::*;
use units_macros::*;

use super::{
    abschlag_krankengeld, altersvorsorge_höchstbetrag_y, anteil_altersvorsorge,
    vorsorge_höchstbetrag_y,
};
use crate::einkommensteuer::einkünfte::ist_hauptberuflich_selbstständig;
use crate::familie::anzahl_personen_sn;
use crate::sozialversicherung::kranken::beitrag::beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_y;
use crate::sozialversicherung::{arbeitslosen, kranken, pflege, rente};
use crate::sozialversicherung::{in_gleitzone, regulär_beschäftigt};

/// Contributions to a private basic pension (Rürup).
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, min = 0, reference = "§ 10 Abs. 1 Nr. 2 Buchst. b EStG")]
fn beitrag_private_rentenversicherung_m() -> f64;

/// Deductible pension contributions: a share of all up to the cap, less the employer's tax-free part.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 10 Abs. 3 EStG")]
fn altersvorsorge_y_sn(
    #[bind(rente::beitrag::betrag_versicherter_y_sn)] eigener_anteil_y_sn: f64,
    #[bind(rente::beitrag::betrag_arbeitgeber_y_sn)] arbeitgeberanteil_y_sn: f64,
    beitrag_private_rentenversicherung_y_sn: f64,
    anzahl_personen_sn: i64,
    altersvorsorge_höchstbetrag_y: f64,
    anteil_altersvorsorge: f64,
    #[bind(rente::beitrag::pauschalbeitrag_y_sn)] pauschalbeitrag_y_sn: f64,
) -> f64 {
    // The flat contribution on a mini job counts only on application (Satz 7).
    let arbeitgeberanteil = arbeitgeberanteil_y_sn - pauschalbeitrag_y_sn;
    let beiträge =
        (eigener_anteil_y_sn + arbeitgeberanteil + beitrag_private_rentenversicherung_y_sn)
            .min(anzahl_personen_sn * altersvorsorge_höchstbetrag_y);
    (anteil_altersvorsorge * beiträge - arbeitgeberanteil).max(0.0)
}

/// Contributions to health and care insurance, statutory or private.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 10 Abs. 1 Nr. 3 EStG")]
fn kranken_und_pflegebeiträge_y(
    #[bind(kranken::beitrag::betrag_versicherter_y)] kranken_y: f64,
    #[bind(pflege::beitrag::betrag_versicherter_y)] pflege_y: f64,
    beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_y: f64,
) -> f64 {
    kranken_y + pflege_y + beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_y
}

/// The part of an employee's health contribution that buys sick pay, which is no basic cover.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 10 Abs. 1 Nr. 3 Satz 1 Buchst. a Satz 4 EStG")]
fn krankengeldanteil_y(
    #[bind(kranken::beitrag::betrag_versicherter_y)] kranken_y: f64,
    regulär_beschäftigt: bool,
    in_gleitzone: bool,
    abschlag_krankengeld: f64,
) -> f64 {
    if regulär_beschäftigt || in_gleitzone { abschlag_krankengeld * kranken_y } else { 0.0 }
}

/// The cap on insurance other than pensions: higher for those who pay for their health cover alone.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 10 Abs. 4 Satz 1 und 2 EStG")]
fn höchstbetrag_sonstige_vorsorge_y(
    ist_hauptberuflich_selbstständig: bool,
    vorsorge_höchstbetrag_y: Dict,
) -> f64 {
    if ist_hauptberuflich_selbstständig {
        vorsorge_höchstbetrag_y.ohne_zuschuss
    } else {
        vorsorge_höchstbetrag_y.mit_zuschuss
    }
}

/// Deductible insurance. Basic health and care cover counts in full, the rest only up to the cap.
#[policy_function(unit = CURRENCY_FLOW, from = "2015-01-01", reference = "§ 10 Abs. 3 und 4 EStG")]
fn vorsorgeaufwendungen_y_sn(
    altersvorsorge_y_sn: f64,
    kranken_und_pflegebeiträge_y_sn: f64,
    krankengeldanteil_y_sn: f64,
    #[bind(arbeitslosen::beitrag::betrag_versicherter_y_sn)] arbeitslosen_y_sn: f64,
    höchstbetrag_sonstige_vorsorge_y_sn: f64,
) -> f64 {
    let basisvorsorge = kranken_und_pflegebeiträge_y_sn - krankengeldanteil_y_sn;
    let bis_zum_höchstbetrag = (kranken_und_pflegebeiträge_y_sn + arbeitslosen_y_sn)
        .min(höchstbetrag_sonstige_vorsorge_y_sn);
    altersvorsorge_y_sn + basisvorsorge.max(bis_zum_höchstbetrag)
}
