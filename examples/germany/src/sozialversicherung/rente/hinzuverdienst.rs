//! Earnings beside a pension: what the rules for old age and for reduced earning capacity share.

use units_core::prelude::*;
use units_macros::*;

use super::altersrente::höchster_bruttolohn_letzte_15_jahre_vor_rente_y;
use super::beitrag::beitragsbemessungsgrenze_west_y;
use super::{bezieht_rente, durchschnittsentgelt_y, mindestpunkte_dreier_jahre};
use crate::einnahmen::bruttolohn_m;
use crate::sozialversicherung::{arbeitseinkommen_m, bezugsgröße_west_m};

/// A pensioner's wage and profits.
#[policy_function(unit = CURRENCY_FLOW, when = bezieht_rente, reference = "§ 96a Abs. 2 SGB VI")]
fn hinzuverdienst_m(bruttolohn_m: f64, arbeitseinkommen_m: f64) -> f64 {
    bruttolohn_m + arbeitseinkommen_m
}

/// The reference wage times the points of the best of the last 15 years before the pension.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 96a Abs. 1c Nr. 1 SGB VI, § 34 Abs. 3a SGB VI a. F.")]
fn früherer_verdienst_m(
    #[bind(höchster_bruttolohn_letzte_15_jahre_vor_rente_y)] lohn_y: f64,
    beitragsbemessungsgrenze_west_y: f64,
    durchschnittsentgelt_y: f64,
    bezugsgröße_west_m: f64,
) -> f64 {
    bezugsgröße_west_m * (lohn_y.min(beitragsbemessungsgrenze_west_y) / durchschnittsentgelt_y)
}

/// The reference wage times the points of the last three years, each taken to equal the best.
#[policy_function(unit = CURRENCY_FLOW, to = "2017-06-30", reference = "§ 34 Abs. 3 Nr. 2, § 96a Abs. 2 SGB VI a. F.")]
fn maßstab_der_teilrenten_m(
    früherer_verdienst_m: f64,
    bezugsgröße_west_m: f64,
    mindestpunkte_dreier_jahre: f64,
) -> f64 {
    (3 * früherer_verdienst_m).max(mindestpunkte_dreier_jahre * bezugsgröße_west_m)
}

/// The pension less a share of the earnings above the limit, § 96a Abs. 1a SGB VI.
#[unit_function]
pub(crate) fn gekürzte_rente(rente: f64, verdienst: f64, grenze: f64, satz: f64) -> f64 {
    (rente - satz * (verdienst - grenze).max(0.0)).max(0.0)
}

/// The most that is paid so that pension and earnings stay under the Hinzuverdienstdeckel,
/// § 34 Abs. 3 Satz 3 and Abs. 3a, § 96a Abs. 1b SGB VI a. F.
#[unit_function]
pub(crate) fn rente_unter_dem_deckel(
    rente: f64,
    verdienst: f64,
    grenze: f64,
    früherer_verdienst: f64,
) -> f64 {
    (früherer_verdienst.max(grenze + rente) - verdienst).max(0.0)
}
