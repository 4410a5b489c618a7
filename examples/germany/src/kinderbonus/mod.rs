//! The one-off payments for children of 2009 and of 2020 to 2022, § 66 Abs. 1 EStG a. F.

use units_core::prelude::*;
use units_macros::*;

use crate::kindergeld::anzahl_ansprüche;

namespace!(kinderbonus);

/// The bonus for one child.
#[policy_function(unit = CURRENCY_FLOW, from = "2009-01-01", to = "2022-12-31", otherwise = 0, reference = "§ 66 Abs. 1 Satz 2 EStG a. F.")]
fn je_kind_y(satz_y: f64) -> f64 {
    satz_y
}

/// Child bonus: for the children for whom the person gets child benefit, spread over its year.
#[policy_function(unit = CURRENCY_FLOW, from = "2009-01-01", to = "2022-12-31", otherwise = 0, reference = "§ 66 Abs. 1 Satz 2 EStG a. F.")]
fn betrag_y(anzahl_ansprüche: i64, je_kind_y: f64) -> f64 {
    anzahl_ansprüche * je_kind_y
}
