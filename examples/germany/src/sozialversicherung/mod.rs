//! Social insurance: the contributions to its four branches from 1999, pensions and unemployment benefit.
//!
//! `beschäftigung` sorts each job into mini, midi or regular and finds the wage that is liable.
//! Each branch then applies its own ceiling and rates.

use units_core::prelude::*;
use units_macros::*;

pub mod arbeitslosen;
#[path = "beschäftigung.rs"]
mod beschäftigung;
mod gleitzone;
pub mod kranken;
pub mod pflege;
pub mod rente;

pub use beschäftigung::*;
pub use gleitzone::*;

namespace!(sozialversicherung);

/// Social contributions of the insured: pension, unemployment, health and care insurance.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 20 Abs. 1 SGB IV")]
fn beiträge_versicherter_m(
    #[bind(rente::beitrag::betrag_versicherter_m)] rente_m: f64,
    #[bind(arbeitslosen::beitrag::betrag_versicherter_m)] arbeitslosen_m: f64,
    #[bind(kranken::beitrag::betrag_versicherter_m)] kranken_m: f64,
    #[bind(pflege::beitrag::betrag_versicherter_m)] pflege_m: f64,
) -> f64 {
    rente_m + arbeitslosen_m + kranken_m + pflege_m
}

/// The part of the insured person's contributions that is withheld from the wage.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 28g SGB IV")]
fn beiträge_aus_arbeitsentgelt_m(
    #[bind(rente::beitrag::betrag_versicherter_m)] rente_m: f64,
    #[bind(arbeitslosen::beitrag::betrag_versicherter_m)] arbeitslosen_m: f64,
    #[bind(kranken::beitrag::arbeitnehmeranteil_m)] kranken_m: f64,
    #[bind(pflege::beitrag::beitrag_aus_entgelt_m)] pflege_m: f64,
) -> f64 {
    rente_m + arbeitslosen_m + kranken_m + pflege_m
}

/// Social contributions of employers: pension, unemployment, health and care insurance.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 20 Abs. 1 SGB IV")]
fn beiträge_arbeitgeber_m(
    #[bind(rente::beitrag::betrag_arbeitgeber_m)] rente_m: f64,
    #[bind(arbeitslosen::beitrag::betrag_arbeitgeber_m)] arbeitslosen_m: f64,
    #[bind(kranken::beitrag::betrag_arbeitgeber_m)] kranken_m: f64,
    #[bind(pflege::beitrag::betrag_arbeitgeber_m)] pflege_m: f64,
) -> f64 {
    rente_m + arbeitslosen_m + kranken_m + pflege_m
}

/// Social insurance contributions of the insured person and the employer together.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 28d SGB IV")]
fn beiträge_gesamt_m(beiträge_versicherter_m: f64, beiträge_arbeitgeber_m: f64) -> f64 {
    beiträge_versicherter_m + beiträge_arbeitgeber_m
}

/// The contribution at half the rate on a wage up to the ceiling, § 2 Abs. 1 Satz 1 BVV.
#[unit_function]
fn halber_beitrag(entgelt: f64, grenze: f64, beitragssatz: f64, rundung: Rounding) -> f64 {
    rundung.apply(entgelt.min(grenze) * beitragssatz / 2)
}
