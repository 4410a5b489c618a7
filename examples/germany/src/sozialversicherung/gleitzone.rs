//! The reduced wages on which a midi job pays contributions.

use units_core::prelude::*;
use units_macros::*;

use super::{arbeitslosen, in_gleitzone, kranken, minijobgrenze_m, pflege, rente};
use crate::einnahmen::bruttolohn_m;

namespace!(sozialversicherung);

/// The sum of the four branches' rates on 1 January.
#[policy_function(
    unit = DIMENSIONLESS,
    from = "2009-01-01",
    reference = "§ 20 Abs. 2a Satz 3 SGB IV"
)]
fn gesamtsozialversicherungsbeitragssatz(
    #[bind(rente::beitrag::beitragssatz_jahresanfang)] satz_rente: f64,
    #[bind(pflege::beitrag::beitragssatz_jahresanfang)] satz_pflege: f64,
    #[bind(arbeitslosen::beitrag::beitragssatz_jahresanfang)] satz_arbeitslosen: f64,
    #[bind(kranken::beitrag::allgemeiner_beitragssatz_jahresanfang)] satz_kranken: f64,
    #[bind(kranken::beitrag::zusatzbeitragssatz_jahresanfang)] zusatzbeitragssatz: f64,
) -> f64 {
    satz_rente + satz_pflege + satz_arbeitslosen + satz_kranken + zusatzbeitragssatz
}

/// Faktor F: the part of the wage that is liable at the lower end of the Gleitzone.
#[policy_function(
    unit = DIMENSIONLESS,
    from = "2009-01-01",
    reference = "§ 20 Abs. 2a Satz 2 SGB IV"
)]
fn midijob_faktor_f(
    midijob_eingangssatz: f64,
    gesamtsozialversicherungsbeitragssatz: f64,
    rundung_faktor_f: Rounding,
) -> f64 {
    rundung_faktor_f.apply(midijob_eingangssatz / gesamtsozialversicherungsbeitragssatz)
}

/// Faktor F as published, while it rested on an average over the health funds' own rates.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = midijob_faktor_f,
    from = "2003-04-01",
    to = "2008-12-31",
    reference = "§ 163 Abs. 10 SGB VI a. F."
)]
fn midijob_faktor_f_laut_bekanntmachung(bekanntgegebener_faktor_f: f64) -> f64 {
    bekanntgegebener_faktor_f
}

/// The wage on which a midi job's whole contribution is due.
///
/// It rises from F times the mini job limit to the full wage at the upper limit. Until September
/// 2022 the formula stood in § 163 Abs. 10 SGB VI and its twins for the other branches.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2003-04-01",
    when = in_gleitzone,
    reference = "§ 20 Abs. 2a Satz 1 SGB IV"
)]
fn midijob_bemessungsentgelt_m(
    bruttolohn_m: f64,
    #[bind(midijob_faktor_f)] f: f64,
    #[bind(minijobgrenze_m)] g_m: f64,
    midijobgrenze_m: f64,
    rundung_m: Rounding,
) -> f64 {
    let steigung = (midijobgrenze_m - g_m * f) / (midijobgrenze_m - g_m);
    rundung_m.apply(f * g_m + steigung * (bruttolohn_m - g_m))
}

/// The wage on which the employee's share in a midi job is worked out.
///
/// It rises from nothing at the mini job limit to the full wage at the upper limit.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2022-10-01",
    when = in_gleitzone,
    reference = "§ 20 Abs. 2a Satz 6 SGB IV"
)]
fn beitragspflichtige_einnahmen_aus_midijob_arbeitnehmer_m(
    bruttolohn_m: f64,
    #[bind(minijobgrenze_m)] g_m: f64,
    midijobgrenze_m: f64,
    rundung_m: Rounding,
) -> f64 {
    let steigung = midijobgrenze_m / (midijobgrenze_m - g_m);
    rundung_m.apply(steigung * (bruttolohn_m - g_m))
}
