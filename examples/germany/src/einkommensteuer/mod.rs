//! The assessed income tax, in the order of § 2 EStG: income, deductions, tariff.

use units_core::prelude::*;
use units_macros::*;

use crate::familie::{anzahl_personen_sn, p_id_ehepartner};

pub mod abgeltungssteuer;
#[path = "abzüge/mod.rs"]
pub mod abzüge;
#[path = "einkünfte/mod.rs"]
pub mod einkünfte;
mod kinder;

pub use kinder::*;

namespace!(einkommensteuer);

/// Whether a married person opts for joint assessment, as the law presumes.
#[policy_input(unit = DIMENSIONLESS, default = true, reference = "§ 26 Abs. 3 EStG")]
fn gemeinsam_veranlagt() -> bool;

/// The spouse with whom the person is assessed: nobody, if either opts out.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 26 Abs. 2, § 26b EStG")]
fn p_id_mitveranlagter(
    p_id_ehepartner: i64,
    gemeinsam_veranlagt: bool,
    #[join(gemeinsam_veranlagt, via = p_id_ehepartner, default = false)] partner_stimmt_zu: bool,
) -> i64 {
    if gemeinsam_veranlagt && partner_stimmt_zu { p_id_ehepartner } else { -1 }
}

/// Income after special expenses, before the allowances for children.
#[policy_function(unit = CURRENCY_FLOW, from = "2015-01-01", reference = "§ 2 Abs. 4 EStG")]
fn gesamteinkommen_y_sn(
    #[bind(einkünfte::gesamtbetrag_der_einkünfte_y_sn)] einkünfte_y_sn: f64,
    #[bind(abzüge::sonderausgaben_y_sn)] sonderausgaben_y_sn: f64,
) -> f64 {
    (einkünfte_y_sn - sonderausgaben_y_sn).max(0.0)
}

/// Taxable income after the allowances for children.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 5 EStG")]
fn zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn(
    gesamteinkommen_y_sn: f64,
    kinderfreibetrag_y_sn: f64,
) -> f64 {
    (gesamteinkommen_y_sn - kinderfreibetrag_y_sn).max(0.0)
}

/// The tariff's tax without the allowances for children.
///
/// Spouses pay twice the tax on half their income.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 32a Abs. 1 und 5 EStG")]
fn betrag_ohne_kinderfreibetrag_y_sn(
    gesamteinkommen_y_sn: f64,
    anzahl_personen_sn: i64,
    tarif_y: Schedule,
    rundung_einkommen_y: Rounding,
    rundung_steuer_y: Rounding,
) -> f64 {
    let x = rundung_einkommen_y.apply(gesamteinkommen_y_sn / anzahl_personen_sn);
    anzahl_personen_sn * rundung_steuer_y.apply(tarif_y.at(x))
}

/// The tariff's tax with the allowances for children.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 32a Abs. 1 und 5 EStG")]
fn betrag_mit_kinderfreibetrag_y_sn(
    zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn: f64,
    anzahl_personen_sn: i64,
    tarif_y: Schedule,
    rundung_einkommen_y: Rounding,
    rundung_steuer_y: Rounding,
) -> f64 {
    let einkommen = zu_versteuerndes_einkommen_mit_kinderfreibetrag_y_sn;
    let x = rundung_einkommen_y.apply(einkommen / anzahl_personen_sn);
    anzahl_personen_sn * rundung_steuer_y.apply(tarif_y.at(x))
}

/// Income tax, apart from the flat tax on capital income.
///
/// The allowances for children apply where they are worth more than the child benefit, which is
/// then added back.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 6, § 31 Satz 4 EStG")]
fn betrag_y_sn(
    betrag_ohne_kinderfreibetrag_y_sn: f64,
    betrag_mit_kinderfreibetrag_y_sn: f64,
    relevantes_kindergeld_y_sn: f64,
) -> f64 {
    (betrag_mit_kinderfreibetrag_y_sn + relevantes_kindergeld_y_sn)
        .min(betrag_ohne_kinderfreibetrag_y_sn)
}
