//! Mini jobs, midi jobs, regular jobs and self-employment, and the earnings that each is liable on.

use units_core::prelude::*;
use units_macros::*;

use super::{beitragspflichtige_einnahmen_aus_midijob_arbeitnehmer_m, midijob_bemessungsentgelt_m};
use crate::einkommensteuer::einkünfte::{
    aus_forst_und_landwirtschaft, aus_gewerbebetrieb, aus_selbstständiger_arbeit,
};
use crate::einnahmen::bruttolohn_m;
use crate::wohnort_ost_hh;

namespace!(sozialversicherung);

/// The reference wage (Bezugsgröße) of health and care insurance.
#[policy_function(unit = CURRENCY_FLOW, from = "2001-01-01", reference = "§ 18 SGB IV")]
fn bezugsgröße_m(bezugsgröße_west_m: f64) -> f64 {
    bezugsgröße_west_m
}

/// The reference wage while health and care insurance had a lower one in the East.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = bezugsgröße_m,
    to = "2000-12-31",
    reference = "§ 18 Abs. 1 und 2 SGB IV a. F."
)]
fn bezugsgröße_nach_wohnort_m(
    wohnort_ost_hh: bool,
    bezugsgröße_west_m: f64,
    bezugsgröße_ost_m: f64,
) -> f64 {
    if wohnort_ost_hh { bezugsgröße_ost_m } else { bezugsgröße_west_m }
}

/// The highest wage of a mini job: ten hours a week at the minimum wage.
#[policy_function(unit = CURRENCY_FLOW, from = "2022-10-01", reference = "§ 8 Abs. 1a SGB IV")]
fn minijobgrenze_m(
    mindestlohn: f64,
    minijob_arbeitsstunden_q: f64,
    rundung_minijobgrenze_m: Rounding,
) -> f64 {
    rundung_minijobgrenze_m.apply((mindestlohn * minijob_arbeitsstunden_q).per_month())
}

/// The highest wage of a mini job: an amount fixed in the statute, the same in East and West.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = minijobgrenze_m,
    from = "1999-04-01",
    to = "2022-09-30",
    reference = "§ 8 Abs. 1 Nr. 1 SGB IV a. F."
)]
fn minijobgrenze_als_festbetrag_m(feste_minijobgrenze_m: f64) -> f64 {
    feste_minijobgrenze_m
}

/// The highest wage of a mini job: a seventh of the reference wage.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = minijobgrenze_m,
    to = "1999-03-31",
    reference = "§ 8 Abs. 1 Nr. 1 SGB IV a. F."
)]
fn minijobgrenze_nach_bezugsgröße_m(bezugsgröße_m: f64) -> f64 {
    bezugsgröße_m / 7
}

/// Has a mini job.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 8 Abs. 1 Nr. 1 SGB IV")]
fn geringfügig_beschäftigt(bruttolohn_m: f64, minijobgrenze_m: f64) -> bool {
    0.0 < bruttolohn_m && bruttolohn_m <= minijobgrenze_m
}

/// Has a midi job: a wage in the Gleitzone, which is called Übergangsbereich since July 2019.
#[policy_function(unit = DIMENSIONLESS, from = "2003-04-01", otherwise = false, reference = "§ 20 Abs. 2 SGB IV")]
fn in_gleitzone(bruttolohn_m: f64, minijobgrenze_m: f64, midijobgrenze_m: f64) -> bool {
    minijobgrenze_m < bruttolohn_m && bruttolohn_m <= midijobgrenze_m
}

/// Has a job that is neither a mini nor a midi job.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 7 Abs. 1 SGB IV")]
fn regulär_beschäftigt(bruttolohn_m: f64, minijobgrenze_m: f64, in_gleitzone: bool) -> bool {
    bruttolohn_m > minijobgrenze_m && !in_gleitzone
}

/// The wage from a job that is more than a mini job.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 14 Abs. 1 SGB IV")]
fn arbeitsentgelt_m(bruttolohn_m: f64, minijobgrenze_m: f64) -> f64 {
    if bruttolohn_m > minijobgrenze_m { bruttolohn_m } else { 0.0 }
}

/// The profit from farming, a trade and self-employment together (Arbeitseinkommen), if there is one.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 15 Abs. 1 SGB IV")]
fn arbeitseinkommen_m(
    #[bind(aus_forst_und_landwirtschaft::betrag_m)] landwirtschaft_m: f64,
    #[bind(aus_gewerbebetrieb::betrag_m)] gewerbe_m: f64,
    #[bind(aus_selbstständiger_arbeit::betrag_m)] selbstständig_m: f64,
) -> f64 {
    (landwirtschaft_m + gewerbe_m + selbstständig_m).max(0.0)
}

/// The wage on which the whole contribution is due, before any ceiling.
#[policy_function(unit = CURRENCY_FLOW, from = "2003-04-01", reference = "§ 20 Abs. 2a SGB IV")]
fn bemessungsentgelt_m(
    in_gleitzone: bool,
    midijob_bemessungsentgelt_m: f64,
    arbeitsentgelt_m: f64,
) -> f64 {
    if in_gleitzone { midijob_bemessungsentgelt_m } else { arbeitsentgelt_m }
}

/// The wage on which the whole contribution was due before there were midi jobs.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = bemessungsentgelt_m,
    to = "2003-03-31",
    reference = "§ 14 Abs. 1 SGB IV"
)]
fn bemessungsentgelt_ohne_gleitzone_m(arbeitsentgelt_m: f64) -> f64 {
    arbeitsentgelt_m
}

/// The wage on which the employee's share is worked out, before any ceiling.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2022-10-01",
    reference = "§ 20 Abs. 2a Satz 6 SGB IV"
)]
fn bemessungsentgelt_arbeitnehmer_m(
    in_gleitzone: bool,
    #[bind(beitragspflichtige_einnahmen_aus_midijob_arbeitnehmer_m)] midijob_entgelt_m: f64,
    arbeitsentgelt_m: f64,
) -> f64 {
    if in_gleitzone { midijob_entgelt_m } else { arbeitsentgelt_m }
}
