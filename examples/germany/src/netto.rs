//! From gross to net: the payslip, disposable income, and what is left of one more euro.

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::einkünfte::{gewinne_und_mieten_m, summe_der_einkünfte_y};
use crate::einkommensteuer::{self, abgeltungssteuer};
use crate::einnahmen::renten::{
    aus_berufsständischen_versicherungen_m, betriebliche_altersvorsorge_m, gesetzliche_m,
};
use crate::einnahmen::{bruttolohn_m, kapitalerträge_m};
use crate::familie::anzahl_personen_sn;
use crate::solidaritätszuschlag;
use crate::sozialversicherung::kranken::beitrag::beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_m;
use crate::sozialversicherung::{beiträge_aus_arbeitsentgelt_m, beiträge_versicherter_m};

/// Net wage: the gross wage less what the employer withholds.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 38 Abs. 3 EStG, § 28g SGB IV")]
fn nettolohn_m(
    bruttolohn_m: f64,
    beiträge_aus_arbeitsentgelt_m: f64,
    lohnsteuer__betrag_m: f64,
    lohnsteuer__betrag_soli_m: f64,
) -> f64 {
    bruttolohn_m - beiträge_aus_arbeitsentgelt_m - lohnsteuer__betrag_m - lohnsteuer__betrag_soli_m
}

/// Gross income: wage, profits, rents, capital income and pensions.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 1 EStG")]
fn bruttoeinkommen_m(
    bruttolohn_m: f64,
    gewinne_und_mieten_m: f64,
    kapitalerträge_m: f64,
    gesetzliche_m: f64,
    aus_berufsständischen_versicherungen_m: f64,
    betriebliche_altersvorsorge_m: f64,
) -> f64 {
    let renten =
        gesetzliche_m + aus_berufsständischen_versicherungen_m + betriebliche_altersvorsorge_m;
    bruttolohn_m + gewinne_und_mieten_m + kapitalerträge_m + renten
}

/// All assessed taxes of the tax unit. Wage tax is only an advance on them.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 6, § 32d EStG, § 1 SolzG 1995")]
fn steuern_y_sn(
    #[bind(einkommensteuer::betrag_y_sn)] einkommensteuer_y_sn: f64,
    #[bind(abgeltungssteuer::betrag_y_sn)] abgeltungssteuer_y_sn: f64,
    #[bind(solidaritätszuschlag::betrag_y_sn)] zuschlag_y_sn: f64,
) -> f64 {
    einkommensteuer_y_sn + abgeltungssteuer_y_sn + zuschlag_y_sn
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

/// Disposable income: gross income and child benefit, less contributions and assessed taxes.
///
/// The household's is `verfügbares_einkommen_m_hh`.
#[policy_function(unit = CURRENCY_FLOW)]
fn verfügbares_einkommen_m(
    bruttoeinkommen_m: f64,
    kindergeld__betrag_m: f64,
    beiträge_versicherter_m: f64,
    #[bind(beitrag_private_basiskrankenversicherung_abzüglich_arbeitgeberanteil_m)] prämie_m: f64,
    steueranteil_m: f64,
) -> f64 {
    bruttoeinkommen_m + kindergeld__betrag_m - beiträge_versicherter_m - prämie_m - steueranteil_m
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
