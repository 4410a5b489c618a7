//! Parental benefit (Basiselterngeld), §§ 1 to 4 BEEG, from 2007.

use units_core::prelude::*;
use units_macros::*;

mod anspruch;
mod einkommen;
mod geschwister;

pub use anspruch::*;
pub use einkommen::*;
pub use geschwister::*;

namespace!(elterngeld);

/// The share of the lost income that is replaced: more for low incomes, and less for high ones.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 2 Abs. 1 Satz 1, Abs. 2 BEEG")]
fn lohnersatzanteil(
    #[bind(mean_nettoeinkommen_in_12_monaten_vor_geburt_m)] einkommen_m: f64,
    satz: Dict,
    staffel_m: Dict,
) -> f64 {
    let stufen_darunter =
        ((staffel_m.untere_schwelle - einkommen_m) / staffel_m.stufe).floor().max(0.0);
    let stufen_darüber =
        ((einkommen_m - staffel_m.obere_schwelle) / staffel_m.stufe).floor().max(0.0);
    (satz.regel + (stufen_darunter - stufen_darüber) * satz.je_stufe).clamp(satz.mindestens, 1.0)
}

/// The benefit for one child: a share of the income that is lost, between a minimum and a maximum.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 1, 3 und 4 BEEG")]
fn basisbetrag_m(
    #[bind(mean_nettoeinkommen_in_12_monaten_vor_geburt_m)] vorher_m: f64,
    #[bind(mean_nettoeinkommen_für_bemessungsgrundlage_nach_geburt_m)] nachher_m: f64,
    höchsteinkommen_m: f64,
    lohnersatzanteil: f64,
    mindestbetrag_m: f64,
    höchstbetrag_m: f64,
) -> f64 {
    let ausfall =
        if nachher_m > 0.0 { vorher_m.min(höchsteinkommen_m) - nachher_m } else { vorher_m };
    (lohnersatzanteil * ausfall).min(höchstbetrag_m).max(mindestbetrag_m)
}

/// Parental benefit: with the bonus for siblings and the supplement for a multiple birth.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2007-01-01",
    otherwise = 0,
    when = grundsätzlich_anspruchsberechtigt,
    reference = "§§ 2, 2a BEEG"
)]
fn betrag_m(
    basisbetrag_m: f64,
    geschwisterbonus_m: f64,
    mehrlingszuschlag_m: f64,
    rundung_m: Rounding,
) -> f64 {
    rundung_m.apply(basisbetrag_m + geschwisterbonus_m + mehrlingszuschlag_m)
}

/// The part that counts as income for Wohngeld and most other benefits: above 300 € a child.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2007-01-01",
    otherwise = 0,
    reference = "§ 10 Abs. 1 und 4 BEEG"
)]
fn betrag_über_mindestbetrag_m(
    betrag_m: f64,
    anrechnungsfreibetrag_m: f64,
    weitere_mehrlinge: i64,
) -> f64 {
    (betrag_m - anrechnungsfreibetrag_m * (1 + weitere_mehrlinge)).max(0.0)
}

/// The part that counts as income under SGB II, SGB XII and § 6a BKGG.
///
/// Only those who earned something before the birth keep a part free.
#[policy_function(unit = CURRENCY_FLOW, from = "2011-01-01", reference = "§ 10 Abs. 5 BEEG")]
fn anrechenbarer_betrag_m(
    betrag_m: f64,
    #[bind(mean_nettoeinkommen_in_12_monaten_vor_geburt_m)] vorher_m: f64,
    anrechnungsfreibetrag_m: f64,
) -> f64 {
    (betrag_m - vorher_m.min(anrechnungsfreibetrag_m)).max(0.0)
}

/// The part that counted while these benefits followed the general rule.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = anrechenbarer_betrag_m,
    to = "2010-12-31",
    reference = "§ 10 Abs. 1 BEEG"
)]
fn anrechenbarer_betrag_bis_2010_m(betrag_über_mindestbetrag_m: f64) -> f64 {
    betrag_über_mindestbetrag_m
}
