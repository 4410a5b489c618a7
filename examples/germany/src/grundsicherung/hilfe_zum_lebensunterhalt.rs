//! Hilfe zum Lebensunterhalt, §§ 27 to 40 SGB XII: the last resort.
//!
//! It reaches those who draw an old-age pension before the age limit, and the young children of
//! parents who cannot work.

use units_core::prelude::*;
use units_macros::*;

use super::{fehlbetrag_m, im_alter, wird_gezahlt};
use crate::bürgergeld::sofortzuschlag_m;
use crate::familie::ist_minderjährig;

namespace!(grundsicherung::hilfe_zum_lebensunterhalt);

/// The person's claim, with a minor's Sofortzuschlag, before Wohngeld is weighed against it.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 19 Abs. 1 und 2 Satz 2, § 145 Abs. 1 SGB XII")]
fn anspruchshöhe_m(
    fehlbetrag_m: f64,
    #[bind(im_alter::ist_leistungsberechtigt)] hat_grundsicherung: bool,
    ist_minderjährig: bool,
    sofortzuschlag_m: f64,
) -> f64 {
    if hat_grundsicherung || fehlbetrag_m <= 0.0 {
        0.0
    } else {
        fehlbetrag_m + ist_minderjährig * sofortzuschlag_m
    }
}

/// Assistance with living costs: the claim, if it is paid.
#[policy_function(unit = CURRENCY_FLOW, from = "2005-01-01", when = wird_gezahlt, reference = "§ 27 Abs. 1 SGB XII")]
fn betrag_m(anspruchshöhe_m: f64) -> f64 {
    anspruchshöhe_m
}
