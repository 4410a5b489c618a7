//! Earnings after flat deductions (Elterngeld-Netto), §§ 2c to 2f BEEG.

use units_core::prelude::*;
use units_macros::*;

use super::sozialversicherungspauschale;
use crate::einkommensteuer::einkünfte::aus_nichtselbstständiger_arbeit::arbeitnehmerpauschbetrag_m;
use crate::einnahmen::bruttolohn_m;
use crate::lohnsteuer;
use crate::sozialversicherung::{arbeitseinkommen_m, arbeitsentgelt_m, bemessungsentgelt_m};

/// The average earnings of the twelve months before the birth, after the flat deductions.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, min = 0, reference = "§ 2 Abs. 1 Satz 3, § 2b BEEG")]
fn mean_nettoeinkommen_in_12_monaten_vor_geburt_m() -> f64;

/// The earnings that are taxed: profits, and a wage that is more than a mini job's.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2e Abs. 2 Satz 1 BEEG")]
fn zu_versteuernder_verdienst_m(arbeitsentgelt_m: f64, arbeitseinkommen_m: f64) -> f64 {
    arbeitsentgelt_m + arbeitseinkommen_m
}

/// The deduction for taxes: wage tax and its surcharge on these earnings.
///
/// It goes by this year's wage tax, where the statute takes that of the year before the birth.
/// The model has no wage tax before 2015, and deducts none then.
#[policy_function(unit = CURRENCY_FLOW, from = "2015-01-01", otherwise = 0, reference = "§ 2e BEEG")]
fn abzug_für_steuern_m(
    #[given(bruttolohn_m = zu_versteuernder_verdienst_m)]
    #[bind(lohnsteuer::betrag_m)]
    steuer_m: f64,
    #[given(bruttolohn_m = zu_versteuernder_verdienst_m)]
    #[bind(lohnsteuer::betrag_soli_m)]
    zuschlag_m: f64,
) -> f64 {
    steuer_m + zuschlag_m
}

/// Today's earnings after the flat deductions. Only a wage is taken to bear contributions.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2c Abs. 1, § 2d Abs. 1, § 2f BEEG")]
fn mean_nettoeinkommen_für_bemessungsgrundlage_nach_geburt_m(
    bruttolohn_m: f64,
    arbeitnehmerpauschbetrag_m: f64,
    arbeitseinkommen_m: f64,
    abzug_für_steuern_m: f64,
    bemessungsentgelt_m: f64,
    sozialversicherungspauschale: f64,
) -> f64 {
    let einkünfte = (bruttolohn_m - arbeitnehmerpauschbetrag_m).max(0.0) + arbeitseinkommen_m;
    (einkünfte - abzug_für_steuern_m - sozialversicherungspauschale * bemessungsentgelt_m).max(0.0)
}
