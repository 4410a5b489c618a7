//! Unemployment insurance (SGB III): the contributions, and the benefit from 2010.

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::anzahl_kinderfreibeträge;
use crate::einkommensteuer::einkünfte::aus_nichtselbstständiger_arbeit::tatsächliche_werbungskosten_m;
use crate::einnahmen::bruttolohn_m;
use crate::familie::p_id_ehepartner;
use crate::sozialversicherung::{arbeitseinkommen_m, beiträge_aus_arbeitsentgelt_m};

mod anspruch;
pub mod beitrag;
mod leistungsentgelt;

pub use anspruch::*;
pub use leistungsentgelt::*;

namespace!(sozialversicherung::arbeitslosen);

/// Whether the person's wage and profits stem from a side job while unemployed.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 155 Abs. 1 SGB III")]
fn hat_nebentätigkeit() -> bool;

/// The share of the net wage that is replaced: more if the person or their spouse has a child.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 149 SGB III")]
fn leistungssatz(
    #[bind(anzahl_kinderfreibeträge)] kinder: i64,
    #[join(anzahl_kinderfreibeträge, via = p_id_ehepartner, default = 0)]
    kinder_des_ehepartners: i64,
    leistungssätze: Dict,
) -> f64 {
    if kinder + kinder_des_ehepartners > 0 {
        leistungssätze.erhöht
    } else {
        leistungssätze.allgemein
    }
}

/// What a side job brings in above the allowance. It is taken to bear no tax.
#[policy_function(unit = CURRENCY_FLOW, when = hat_nebentätigkeit, reference = "§ 155 Abs. 1 SGB III")]
fn anzurechnendes_nebeneinkommen_m(
    bruttolohn_m: f64,
    arbeitseinkommen_m: f64,
    beiträge_aus_arbeitsentgelt_m: f64,
    tatsächliche_werbungskosten_m: f64,
    freibetrag_nebeneinkommen_m: f64,
) -> f64 {
    let abzüge =
        beiträge_aus_arbeitsentgelt_m + tatsächliche_werbungskosten_m + freibetrag_nebeneinkommen_m;
    (bruttolohn_m + arbeitseinkommen_m - abzüge).max(0.0)
}

/// Unemployment benefit (Arbeitslosengeld).
#[policy_function(unit = CURRENCY_FLOW, when = grundsätzlich_anspruchsberechtigt, reference = "§§ 149, 154, 155 SGB III")]
fn betrag_m(
    #[bind(mean_nettoeinkommen_in_12_monaten_vor_arbeitslosigkeit_m)] leistungsentgelt_m: f64,
    leistungssatz: f64,
    anzurechnendes_nebeneinkommen_m: f64,
    tagesrundung_m: Rounding,
) -> f64 {
    (tagesrundung_m.apply(leistungssatz * leistungsentgelt_m) - anzurechnendes_nebeneinkommen_m)
        .max(0.0)
}

/// Whoever has a wage beside unemployment benefit needs `hat_nebentätigkeit`, or it is not set off.
#[data_rule(warn, when = grundsätzlich_anspruchsberechtigt)]
fn lohn_ist_als_nebentätigkeit_erfasst(bruttolohn_m: f64, hat_nebentätigkeit: bool) -> bool {
    bruttolohn_m <= 0.0 || hat_nebentätigkeit
}
