//! The allowances for children against child benefit, weighed child by child, § 31 EStG.
//!
//! Each further allowance saves less tax than the one before. So the allowances win for the oldest
//! children first, and the best number of them is the one with the lowest tax.

use units_core::prelude::*;
use units_macros::*;

use super::{
    beginn_höchststeuersatz_y, beginn_spitzensteuersatz_y, betrag_mit_kinderfreibetrag_y_sn,
    betrag_ohne_kinderfreibetrag_y_sn, eckwerte_sind_geändert_sn, eingangssteuersatz,
    freibeträge_je_kind_y, gesamteinkommen_y_sn, grundfreibetrag_y, höchststeuersatz, knickpunkt_y,
    lohnersatzleistungen_y_sn, mit_besonderem_steuersatz, relevantes_kindergeld_y_sn,
    rundung_einkommen_y, rundung_steuer_y, spitzensteuersatz, steuersatz_am_knickpunkt,
    tarif_nach_eckwerten, tarif_y, tarifliche_steuer_y_sn,
    zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn,
};
use crate::familie::anzahl_personen_sn;
use crate::kinderbonus::je_kind_y;
use crate::kindergeld::{
    satz_drittes_kind_y, satz_erstes_kind_y, satz_weiteres_kind_y, summe_der_sätze,
};

/// More children than any family has, so that the search ends whatever the data hold.
const MEISTE_KINDER: i64 = 50;

/// The tax with the allowances for all children, and their child benefit added back.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 31 Satz 4 EStG")]
fn steuer_mit_allen_freibeträgen_y_sn(
    betrag_mit_kinderfreibetrag_y_sn: f64,
    relevantes_kindergeld_y_sn: f64,
) -> f64 {
    betrag_mit_kinderfreibetrag_y_sn + relevantes_kindergeld_y_sn
}

/// What one child's allowances take off the tax unit's income.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 32 Abs. 6 Satz 1 und 2 EStG")]
fn freibetrag_eines_kindes_y_sn(anzahl_personen_sn: i64, freibeträge_je_kind_y: Dict) -> f64 {
    anzahl_personen_sn * (freibeträge_je_kind_y.existenzminimum + freibeträge_je_kind_y.betreuung)
}

/// What is added back for a first or second child: half of its benefit and bonus for each parent.
#[aggregate(sum, unit = CURRENCY_FLOW)]
fn erstes_kind_y_sn(satz_erstes_kind_y: f64, #[bind(je_kind_y)] bonus_y: f64) -> f64 {
    (satz_erstes_kind_y + bonus_y) / 2
}

/// What is added back for a third child: half of its benefit and bonus for each parent.
#[aggregate(sum, unit = CURRENCY_FLOW)]
fn drittes_kind_y_sn(satz_drittes_kind_y: f64, #[bind(je_kind_y)] bonus_y: f64) -> f64 {
    (satz_drittes_kind_y + bonus_y) / 2
}

/// What is added back for each further child: half of its benefit and bonus for each parent.
#[aggregate(sum, unit = CURRENCY_FLOW)]
fn weiteres_kind_y_sn(satz_weiteres_kind_y: f64, #[bind(je_kind_y)] bonus_y: f64) -> f64 {
    (satz_weiteres_kind_y + bonus_y) / 2
}

/// Whether the allowances can go to some of the children only.
#[policy_function(unit = DIMENSIONLESS, from = "2004-01-01", otherwise = false, reference = "§ 31 EStG")]
fn hat_mehrere_freibeträge_sn(
    gesamteinkommen_y_sn: f64,
    #[bind(zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn)] mit_allen_y_sn: f64,
    freibetrag_eines_kindes_y_sn: f64,
) -> bool {
    gesamteinkommen_y_sn - freibetrag_eines_kindes_y_sn > mit_allen_y_sn
}

/// The number of children for whom the allowances give the lowest tax, short of all of them.
///
/// A loop cannot ask for a node, so it repeats the steps of `tarifliche_steuer_y_sn`.
#[policy_function(unit = COUNT, from = "2004-01-01", otherwise = 0, when = hat_mehrere_freibeträge_sn, reference = "§ 31 Satz 4 EStG")]
fn kinder_mit_freibetrag_sn(
    gesamteinkommen_y_sn: f64,
    #[bind(zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn)] mit_allen_y_sn: f64,
    #[bind(freibetrag_eines_kindes_y_sn)] freibetrag_y_sn: f64,
    #[bind(lohnersatzleistungen_y_sn)] leistungen_y_sn: f64,
    #[bind(anzahl_personen_sn)] personen_sn: i64,
    erstes_kind_y_sn: f64,
    drittes_kind_y_sn: f64,
    weiteres_kind_y_sn: f64,
    tarif_y: Schedule,
    eckwerte_sind_geändert_sn: bool,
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
) -> i64 {
    let mut beste_zahl = 0;
    let mut niedrigste_steuer = 0.0;
    for kinder in 0..MEISTE_KINDER {
        let einkommen = gesamteinkommen_y_sn - kinder * freibetrag_y_sn;
        if einkommen <= mit_allen_y_sn {
            break;
        }
        let x = rundung_einkommen_y.apply((einkommen + leistungen_y_sn) / personen_sn);
        let je_kopf = if eckwerte_sind_geändert_sn {
            tarif_nach_eckwerten(
                x,
                grundfreibetrag_y,
                knickpunkt_y,
                beginn_spitzensteuersatz_y,
                beginn_höchststeuersatz_y,
                eingangssteuersatz,
                steuersatz_am_knickpunkt,
                spitzensteuersatz,
                höchststeuersatz,
            )
        } else {
            tarif_y.at(x)
        };
        let tarif = personen_sn * rundung_steuer_y.apply(je_kopf);
        let kindergeld =
            summe_der_sätze(kinder, erstes_kind_y_sn, drittes_kind_y_sn, weiteres_kind_y_sn);
        let steuer = mit_besonderem_steuersatz(einkommen, leistungen_y_sn, tarif, rundung_steuer_y)
            + kindergeld;
        if kinder == 0 || steuer < niedrigste_steuer {
            beste_zahl = kinder;
            niedrigste_steuer = steuer;
        }
    }
    beste_zahl
}

/// The income after the allowances for those children.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 5 EStG")]
fn einkommen_mit_einigen_freibeträgen_y_sn(
    gesamteinkommen_y_sn: f64,
    kinder_mit_freibetrag_sn: i64,
    freibetrag_eines_kindes_y_sn: f64,
) -> f64 {
    gesamteinkommen_y_sn - kinder_mit_freibetrag_sn * freibetrag_eines_kindes_y_sn
}

/// The tax with the allowances for those children, and their child benefit added back.
#[policy_function(unit = CURRENCY_FLOW, when = kinder_mit_freibetrag_sn > 0, reference = "§ 31 Satz 4 EStG")]
fn steuer_mit_einigen_freibeträgen_y_sn(
    #[given(gesamteinkommen_y_sn = einkommen_mit_einigen_freibeträgen_y_sn)] tarifliche_steuer_y_sn: f64,
    #[bind(kinder_mit_freibetrag_sn)] kinder_sn: i64,
    erstes_kind_y_sn: f64,
    drittes_kind_y_sn: f64,
    weiteres_kind_y_sn: f64,
) -> f64 {
    let kindergeld =
        summe_der_sätze(kinder_sn, erstes_kind_y_sn, drittes_kind_y_sn, weiteres_kind_y_sn);
    tarifliche_steuer_y_sn + kindergeld
}

/// Income tax: the lowest of the taxes with the allowances for no, some or all children.
///
/// The flat tax on capital income is not part of it.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 6, § 31 Satz 4 EStG")]
fn betrag_y_sn(
    #[bind(betrag_ohne_kinderfreibetrag_y_sn)] mit_keinen_y_sn: f64,
    #[bind(steuer_mit_einigen_freibeträgen_y_sn)] mit_einigen_y_sn: f64,
    #[bind(steuer_mit_allen_freibeträgen_y_sn)] mit_allen_y_sn: f64,
    kinder_mit_freibetrag_sn: i64,
) -> f64 {
    let steuer = mit_keinen_y_sn.min(mit_allen_y_sn);
    if kinder_mit_freibetrag_sn > 0 { steuer.min(mit_einigen_y_sn) } else { steuer }
}

/// Taxable income: after the allowances for the children for whom they are worth more.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 5 EStG")]
fn zu_versteuerndes_einkommen_y_sn(
    betrag_y_sn: f64,
    betrag_ohne_kinderfreibetrag_y_sn: f64,
    steuer_mit_allen_freibeträgen_y_sn: f64,
    gesamteinkommen_y_sn: f64,
    einkommen_mit_einigen_freibeträgen_y_sn: f64,
    zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn: f64,
) -> f64 {
    if betrag_y_sn == betrag_ohne_kinderfreibetrag_y_sn {
        gesamteinkommen_y_sn
    } else if betrag_y_sn == steuer_mit_allen_freibeträgen_y_sn {
        zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn
    } else {
        einkommen_mit_einigen_freibeträgen_y_sn
    }
}
