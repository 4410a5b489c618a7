//! Grundsicherung im Alter und bei Erwerbsminderung, §§ 41 to 46b SGB XII.

use units_core::prelude::*;
use units_macros::*;

use super::{fehlbetrag_m, wird_gezahlt};
use crate::einkommensteuer::einkünfte::summe_der_einkünfte_y;
use crate::familie::{ist_minderjährig, p_id_elternteil_1, p_id_elternteil_2};
use crate::sozialversicherung::rente::altersrente::im_rentenalter;
use crate::sozialversicherung::rente::erwerbsminderung::voll_erwerbsgemindert;

namespace!(grundsicherung::im_alter);

/// The children with a very high income who name the person as their first parent.
#[aggregate(count, by = p_id_elternteil_1, when = summe_der_einkünfte_y >= einkommensgrenze_kinder_y)]
fn anzahl_kinder_über_einkommensgrenze_1() -> i64;

/// The children with a very high income who name the person as their second parent.
#[aggregate(count, by = p_id_elternteil_2, when = summe_der_einkünfte_y >= einkommensgrenze_kinder_y)]
fn anzahl_kinder_über_einkommensgrenze_2() -> i64;

/// Whether a child's income rules the claim out. Since 2020 the state pays, and turns to the child.
#[policy_function(
    unit = DIMENSIONLESS,
    to = "2019-12-31",
    otherwise = false,
    reference = "§ 43 SGB XII a. F., § 94 Abs. 1a SGB XII"
)]
fn hat_kind_mit_einkommen_über_einkommensgrenze(
    anzahl_kinder_über_einkommensgrenze_1: i64,
    anzahl_kinder_über_einkommensgrenze_2: i64,
) -> bool {
    anzahl_kinder_über_einkommensgrenze_1 + anzahl_kinder_über_einkommensgrenze_2 > 0
}

/// Whether the person is old, or an adult who cannot work. A full incapacity is taken to be lasting.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 41 Abs. 1 bis 3 SGB XII")]
fn ist_leistungsberechtigt(
    im_rentenalter: bool,
    voll_erwerbsgemindert: bool,
    ist_minderjährig: bool,
    hat_kind_mit_einkommen_über_einkommensgrenze: bool,
) -> bool {
    let alt_oder_erwerbsgemindert = im_rentenalter || (voll_erwerbsgemindert && !ist_minderjährig);
    alt_oder_erwerbsgemindert && !hat_kind_mit_einkommen_über_einkommensgrenze
}

/// The person's claim, before Wohngeld is weighed against it.
#[policy_function(unit = CURRENCY_FLOW, when = ist_leistungsberechtigt, reference = "§ 41 Abs. 1, § 43a SGB XII")]
fn anspruchshöhe_m(fehlbetrag_m: f64) -> f64 {
    fehlbetrag_m
}

/// Basic support in old age or incapacity: the claim, if it is paid.
#[policy_function(unit = CURRENCY_FLOW, from = "2005-01-01", when = wird_gezahlt, reference = "§ 19 Abs. 2 SGB XII")]
fn betrag_m(anspruchshöhe_m: f64) -> f64 {
    anspruchshöhe_m
}
