//! The lump sum for insurance (Vorsorgepauschale), § 39b Abs. 2 Satz 5 Nr. 3 EStG.
//!
//! It imitates the employee's contributions from the taxable wage alone: mini and midi jobs get it
//! at the regular rates.

use units_core::prelude::*;
use units_macros::*;

use super::{
    anteil_rentenversicherung, auf_cent_y, auf_euro_aufwärts_y,
    höchstbetrag_mit_arbeitslosenversicherung_y, jahresarbeitslohn_y,
    mindestvorsorge_höchstbetrag_y, mindestvorsorge_satz, steuerklasse,
};
use crate::einkommensteuer::einkünfte::aus_nichtselbstständiger_arbeit::über_regelaltersgrenze;
use crate::sozialversicherung::kranken::beitrag::{
    allgemeiner_beitragssatz,
    beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_y,
    ermäßigter_beitragssatz, privat_versichert,
};
use crate::sozialversicherung::{arbeitslosen, kranken, pflege, rente};

/// The part for pension insurance: half the contribution, which was phased in until 2023.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 39b Abs. 2 Satz 5 Nr. 3 Buchst. a, Abs. 4 EStG")]
fn teilbetrag_rente_y(
    jahresarbeitslohn_y: f64,
    #[bind(rente::beitrag::beitragsbemessungsgrenze_y)] grenze_y: f64,
    #[bind(rente::beitrag::beitragssatz)] beitragssatz: f64,
    anteil_rentenversicherung: f64,
    auf_cent_y: Rounding,
) -> f64 {
    let lohn = auf_cent_y.apply(anteil_rentenversicherung * jahresarbeitslohn_y.min(grenze_y));
    auf_cent_y.apply(lohn * beitragssatz / 2)
}

/// The rate for health insurance: the employee's, with the reduced rate in place of the general one.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 39b Abs. 2 Satz 5 Nr. 3 Buchst. b EStG")]
fn satz_krankenversicherung(
    #[bind(kranken::beitrag::beitragssatz_versicherter)] arbeitnehmersatz: f64,
    allgemeiner_beitragssatz: f64,
    ermäßigter_beitragssatz: f64,
) -> f64 {
    arbeitnehmersatz - (allgemeiner_beitragssatz - ermäßigter_beitragssatz) / 2
}

/// The rate for care insurance: the employee's, with the surcharge and the reductions for children.
#[policy_function(unit = DIMENSIONLESS, from = "2024-01-01", reference = "§ 39b Abs. 2 Satz 5 Nr. 3 Buchst. c EStG")]
fn satz_pflegeversicherung(
    #[bind(pflege::beitrag::beitragssatz_versicherter)] arbeitnehmersatz: f64,
) -> f64 {
    arbeitnehmersatz
}

/// The rate for care insurance: the employee's, with the surcharge but with no reduction.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = satz_pflegeversicherung,
    to = "2023-12-31",
    reference = "§ 39b Abs. 2 Satz 5 Nr. 3 Buchst. c EStG a. F."
)]
fn satz_pflegeversicherung_ohne_abschläge(
    #[bind(pflege::beitrag::beitragssatz)] beitragssatz: f64,
    #[bind(pflege::beitrag::beitragssatz_arbeitgeber)] arbeitgebersatz: f64,
    #[bind(pflege::beitrag::beitragszuschlag)] zuschlag: f64,
) -> f64 {
    beitragssatz - arbeitgebersatz + zuschlag
}

/// The parts for health and care insurance. A private premium counts in the first job only.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 39b Abs. 2 Satz 5 Nr. 3 Buchst. b bis d EStG")]
fn teilbetrag_kranken_und_pflege_y(
    jahresarbeitslohn_y: f64,
    #[bind(kranken::beitrag::beitragsbemessungsgrenze_y)] grenze_y: f64,
    satz_krankenversicherung: f64,
    satz_pflegeversicherung: f64,
    privat_versichert: bool,
    #[bind(beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_y)] prämie_y: f64,
    steuerklasse: i64,
    auf_cent_y: Rounding,
) -> f64 {
    if privat_versichert {
        return if steuerklasse == 6 { 0.0 } else { prämie_y };
    }
    let satz = satz_krankenversicherung + satz_pflegeversicherung;
    auf_cent_y.apply(satz * jahresarbeitslohn_y.min(grenze_y))
}

/// The part for unemployment insurance, before its cap.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2026-01-01",
    reference = "§ 39b Abs. 2 Satz 5 Nr. 3 Buchst. e EStG, § 28 Abs. 1 Nr. 1 SGB III"
)]
fn teilbetrag_arbeitslosen_y(
    jahresarbeitslohn_y: f64,
    #[bind(rente::beitrag::beitragsbemessungsgrenze_y)] grenze_y: f64,
    #[bind(arbeitslosen::beitrag::beitragssatz)] beitragssatz: f64,
    über_regelaltersgrenze: bool,
    steuerklasse: i64,
    auf_cent_y: Rounding,
) -> f64 {
    if steuerklasse == 6 || über_regelaltersgrenze {
        return 0.0;
    }
    auf_cent_y.apply(jahresarbeitslohn_y.min(grenze_y) * beitragssatz / 2)
}

/// The lump sum for insurance. Unemployment insurance counts only as far as the cap leaves room.
#[policy_function(unit = CURRENCY_FLOW, from = "2026-01-01", reference = "§ 39b Abs. 2 Satz 5 Nr. 3 EStG")]
fn vorsorgepauschale_y(
    teilbetrag_rente_y: f64,
    teilbetrag_kranken_und_pflege_y: f64,
    teilbetrag_arbeitslosen_y: f64,
    #[bind(höchstbetrag_mit_arbeitslosenversicherung_y)] höchstbetrag_y: f64,
    auf_euro_aufwärts_y: Rounding,
) -> f64 {
    let spielraum = (höchstbetrag_y - teilbetrag_kranken_und_pflege_y).max(0.0);
    auf_euro_aufwärts_y.apply(
        teilbetrag_rente_y
            + teilbetrag_kranken_und_pflege_y
            + teilbetrag_arbeitslosen_y.min(spielraum),
    )
}

/// The lump sum for insurance, while health and care had a minimum (Mindestvorsorgepauschale).
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = vorsorgepauschale_y,
    to = "2025-12-31",
    reference = "§ 39b Abs. 2 Satz 5 Nr. 3 EStG a. F."
)]
fn vorsorgepauschale_mit_mindestbetrag_y(
    teilbetrag_rente_y: f64,
    teilbetrag_kranken_und_pflege_y: f64,
    jahresarbeitslohn_y: f64,
    steuerklasse: i64,
    mindestvorsorge_satz: f64,
    #[bind(mindestvorsorge_höchstbetrag_y)] höchstbeträge_y: Dict,
    auf_cent_y: Rounding,
    auf_euro_aufwärts_y: Rounding,
) -> f64 {
    let höchstbetrag = if steuerklasse == 3 {
        höchstbeträge_y.klasse_iii
    } else {
        höchstbeträge_y.übrige_klassen
    };
    let mindestbetrag =
        auf_cent_y.apply(mindestvorsorge_satz * jahresarbeitslohn_y).min(höchstbetrag);
    auf_euro_aufwärts_y
        .apply(teilbetrag_rente_y + teilbetrag_kranken_und_pflege_y.max(mindestbetrag))
}
