//! The flat tax on capital income, from 2009.

use units_core::prelude::*;
use units_macros::*;

use super::einkünfte::aus_kapitalvermögen;
use crate::kirchensteuer::satz_sn;

namespace!(einkommensteuer::abgeltungssteuer);

/// Flat tax on capital income: it falls by its own share of the church tax that is due on it.
#[policy_function(unit = CURRENCY_FLOW, from = "2009-01-01", otherwise = 0, reference = "§ 32d Abs. 1 Satz 1, 3 und 4 EStG")]
fn betrag_y_sn(
    #[bind(aus_kapitalvermögen::betrag_y_sn)] einkünfte_y_sn: f64,
    satz: f64,
    #[bind(satz_sn)] kirchensteuersatz_sn: f64,
) -> f64 {
    satz * einkünfte_y_sn / (1 + satz * kirchensteuersatz_sn)
}
