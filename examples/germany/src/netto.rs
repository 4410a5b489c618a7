//! From gross to net: the payslip, disposable income, and what is left of one more euro.

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::einkünfte::{
    gewinne_und_mieten_m, sonstige::alle_weiteren_m, summe_der_einkünfte_y,
};
use crate::einkommensteuer::{self, abgeltungssteuer};
use crate::einnahmen::{bruttolohn_m, kapitalerträge_m, renten};
use crate::familie::{anzahl_personen_bg, anzahl_personen_sn};
use crate::grundsicherung::{hilfe_zum_lebensunterhalt, im_alter};
use crate::sozialversicherung::kranken::beitrag::beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_m;
use crate::sozialversicherung::{beiträge_aus_arbeitsentgelt_m, beiträge_versicherter_m};
use crate::{bürgergeld, kinderzuschlag, solidaritätszuschlag, wohngeld};

/// Net wage: the gross wage less what the employer withholds.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 38 Abs. 3 EStG, § 28g SGB IV")]
fn nettolohn_m(
    bruttolohn_m: f64,
    beiträge_aus_arbeitsentgelt_m: f64,
    lohnsteuer__betrag_m: f64,
    lohnsteuer__betrag_soli_m: f64,
    kirchensteuer__vom_lohn_m: f64,
) -> f64 {
    let steuern_m = lohnsteuer__betrag_m + lohnsteuer__betrag_soli_m + kirchensteuer__vom_lohn_m;
    bruttolohn_m - beiträge_aus_arbeitsentgelt_m - steuern_m
}

/// Gross income: wage, profits, rents, capital income, pensions and other income.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 1 EStG")]
fn bruttoeinkommen_m(
    bruttolohn_m: f64,
    gewinne_und_mieten_m: f64,
    kapitalerträge_m: f64,
    #[bind(renten::betrag_gesamt_m)] renten_m: f64,
    alle_weiteren_m: f64,
) -> f64 {
    bruttolohn_m + gewinne_und_mieten_m + kapitalerträge_m + renten_m + alle_weiteren_m
}

/// All assessed taxes of the tax unit. Wage tax is only an advance on them.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 6, § 32d EStG, § 1 SolzG 1995")]
fn steuern_y_sn(
    #[bind(einkommensteuer::betrag_y_sn)] einkommensteuer_y_sn: f64,
    #[bind(abgeltungssteuer::betrag_y_sn)] abgeltungssteuer_y_sn: f64,
    #[bind(solidaritätszuschlag::betrag_y_sn)] zuschlag_y_sn: f64,
    kirchensteuer__betrag_y_sn: f64,
) -> f64 {
    einkommensteuer_y_sn + abgeltungssteuer_y_sn + zuschlag_y_sn + kirchensteuer__betrag_y_sn
}

/// The income by which spouses share their taxes. A loss counts as nothing.
#[policy_function(unit = CURRENCY_FLOW)]
fn steuerpflichtige_einkünfte_y(summe_der_einkünfte_y: f64, kapitalerträge_m: f64) -> f64 {
    summe_der_einkünfte_y.max(0.0) + kapitalerträge_m.per_year().max(0.0)
}

/// The person's share of the tax unit's taxes.
///
/// Spouses owe them jointly (§ 44 AO). To share them in proportion to income is this model's
/// convention, and changes no household's total.
#[policy_function(unit = CURRENCY_FLOW)]
fn steueranteil_y(
    steuern_y_sn: f64,
    steuerpflichtige_einkünfte_y: f64,
    steuerpflichtige_einkünfte_y_sn: f64,
    anzahl_personen_sn: i64,
) -> f64 {
    if steuerpflichtige_einkünfte_y_sn > 0.0 {
        steuern_y_sn * (steuerpflichtige_einkünfte_y / steuerpflichtige_einkünfte_y_sn)
    } else {
        steuern_y_sn / anzahl_personen_sn
    }
}

/// Taxes and contributions: the assessed taxes, social insurance, and a private health premium.
#[policy_function(unit = CURRENCY_FLOW)]
fn abgaben_m(
    steueranteil_m: f64,
    beiträge_versicherter_m: f64,
    #[bind(beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_m)] prämie_m: f64,
) -> f64 {
    steueranteil_m + beiträge_versicherter_m + prämie_m
}

/// The benefits for families and the unemployed that come before the means tests, and maintenance.
#[policy_function(unit = CURRENCY_FLOW)]
fn vorrangige_leistungen_m(
    kindergeld__betrag_m: f64,
    kinderbonus__betrag_m: f64,
    elterngeld__betrag_m: f64,
    erziehungsgeld__betrag_m: f64,
    sozialversicherung__arbeitslosen__betrag_m: f64,
    #[bind(bürgergeld::unterhalt_m)] unterhalt_m: f64,
) -> f64 {
    let für_kinder_m = kindergeld__betrag_m + kinderbonus__betrag_m + unterhalt_m;
    let für_eltern_m = elterngeld__betrag_m + erziehungsgeld__betrag_m;
    für_kinder_m + für_eltern_m + sozialversicherung__arbeitslosen__betrag_m
}

/// Net income before the means-tested benefits.
#[policy_function(unit = CURRENCY_FLOW)]
fn einkommen_vor_bedarfsleistungen_m(
    bruttoeinkommen_m: f64,
    vorrangige_leistungen_m: f64,
    abgaben_m: f64,
) -> f64 {
    bruttoeinkommen_m + vorrangige_leistungen_m - abgaben_m
}

/// Means-tested benefits: a family's Kinderzuschlag is shared equally among its members.
#[policy_function(unit = CURRENCY_FLOW)]
fn bedarfsleistungen_m(
    #[bind(bürgergeld::betrag_m)] bürgergeld_m: f64,
    #[bind(im_alter::betrag_m)] grundsicherung_m: f64,
    #[bind(hilfe_zum_lebensunterhalt::betrag_m)] hilfe_zum_lebensunterhalt_m: f64,
    #[bind(wohngeld::anteil_m)] wohngeld_m: f64,
    #[bind(kinderzuschlag::betrag_m_bg)] kinderzuschlag_m_bg: f64,
    anzahl_personen_bg: i64,
) -> f64 {
    let kinderzuschlag_m = kinderzuschlag_m_bg / anzahl_personen_bg;
    bürgergeld_m + grundsicherung_m + hilfe_zum_lebensunterhalt_m + wohngeld_m + kinderzuschlag_m
}

/// Disposable income: after taxes and contributions, and with all benefits.
///
/// The household's is `verfügbares_einkommen_m_hh`.
#[policy_function(unit = CURRENCY_FLOW)]
fn verfügbares_einkommen_m(
    einkommen_vor_bedarfsleistungen_m: f64,
    bedarfsleistungen_m: f64,
) -> f64 {
    einkommen_vor_bedarfsleistungen_m + bedarfsleistungen_m
}

/// The marginal burden: the part of one more euro of the person's wage that the household loses.
#[policy_function(unit = DIMENSIONLESS)]
fn grenzbelastung(#[der(verfügbares_einkommen_m_hh, wrt = bruttolohn_m)] zuwachs: f64) -> f64 {
    1 - zuwachs
}

/// The marginal burden on the payslip: the part of one more euro that the employer withholds.
#[policy_function(unit = DIMENSIONLESS)]
fn grenzbelastung_nettolohn(#[der(nettolohn_m, wrt = bruttolohn_m)] zuwachs: f64) -> f64 {
    1 - zuwachs
}
