//! Income from capital, § 20 EStG.

use units_core::prelude::*;
use units_macros::*;

use crate::einnahmen::kapitalerträge_y_sn;
use crate::familie::anzahl_personen_sn;

namespace!(einkommensteuer::einkünfte::aus_kapitalvermögen);

/// Capital income above the saver's allowance, which spouses share.
#[policy_function(unit = CURRENCY_FLOW, from = "2009-01-01", reference = "§ 20 Abs. 9 EStG")]
fn betrag_y_sn(
    kapitalerträge_y_sn: f64,
    anzahl_personen_sn: i64,
    sparerpauschbetrag_y: f64,
) -> f64 {
    (kapitalerträge_y_sn - anzahl_personen_sn * sparerpauschbetrag_y).max(0.0)
}
