//! The flat tax on capital income, from 2009.

use units_core::prelude::*;
use units_macros::*;

use super::einkünfte::aus_kapitalvermögen;

namespace!(einkommensteuer::abgeltungssteuer);

/// Flat tax on capital income.
#[policy_function(unit = CURRENCY_FLOW, from = "2009-01-01", reference = "§ 32d Abs. 1 Satz 1 EStG")]
fn betrag_y_sn(#[bind(aus_kapitalvermögen::betrag_y_sn)] einkünfte_y_sn: f64, satz: f64) -> f64 {
    satz * einkünfte_y_sn
}
