//! The bonus for siblings and the supplement for a multiple birth, § 2a BEEG.

use units_core::prelude::*;
use units_macros::*;

use super::{
    basisbetrag_m, geschwisterbonus_altersgrenzen, geschwisterbonus_mindestens_m,
    geschwisterbonus_satz, grundsätzlich_anspruchsberechtigt, zuschlag_je_mehrling_m,
};
use crate::familie::ist_kind_in_familie;
use crate::{alter, alter_monate, behinderungsgrad};

/// The age of the family's youngest child, for whom the benefit is paid.
#[aggregate(min, of = alter_monate, when = ist_kind_in_familie)]
fn monate_des_jüngsten_kindes_fg() -> f64;

/// Is the youngest child, or is of the same age in months and so taken for its twin.
#[policy_function(unit = DIMENSIONLESS, when = ist_kind_in_familie)]
fn ist_jüngstes_kind(alter_monate: f64, monate_des_jüngsten_kindes_fg: f64) -> bool {
    alter_monate.floor() == monate_des_jüngsten_kindes_fg.floor()
}

/// The second and each further child of the birth for which the person gets the benefit.
#[policy_function(unit = COUNT, when = grundsätzlich_anspruchsberechtigt, reference = "§ 2a Abs. 4 BEEG")]
fn weitere_mehrlinge(ist_jüngstes_kind_fg: i64) -> i64 {
    (without_level(ist_jüngstes_kind_fg) - 1).max(0)
}

/// The supplement for twins, triplets and so on.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2a Abs. 4 BEEG")]
fn mehrlingszuschlag_m(weitere_mehrlinge: i64, zuschlag_je_mehrling_m: f64) -> f64 {
    weitere_mehrlinge * zuschlag_je_mehrling_m
}

/// Is an older sibling who alone brings the bonus: under 3, or disabled and under 14.
#[policy_function(unit = DIMENSIONLESS, when = ist_kind_in_familie, reference = "§ 2a Abs. 1 Satz 1 Nr. 1, Abs. 2 Satz 3 BEEG")]
fn zählt_allein(
    ist_jüngstes_kind: bool,
    alter: i64,
    behinderungsgrad: i64,
    #[bind(geschwisterbonus_altersgrenzen)] grenzen: Dict,
) -> bool {
    let grenze = if behinderungsgrad > 0 { grenzen.mit_behinderung } else { grenzen.zwei_kinder };
    !ist_jüngstes_kind && alter < grenze
}

/// Is an older sibling who brings the bonus together with another: under 6.
#[policy_function(unit = DIMENSIONLESS, when = ist_kind_in_familie, reference = "§ 2a Abs. 1 Satz 1 Nr. 2 BEEG")]
fn zählt_zu_zweit(
    ist_jüngstes_kind: bool,
    alter: i64,
    #[bind(geschwisterbonus_altersgrenzen)] grenzen: Dict,
) -> bool {
    !ist_jüngstes_kind && alter < grenzen.drei_kinder
}

/// Whether the family has two children under 3, or three under 6. A multiple birth counts as one.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 2a Abs. 1 BEEG")]
fn geschwisterbonus_grundsätzlich_anspruchsberechtigt_fg(
    zählt_allein_fg: i64,
    zählt_zu_zweit_fg: i64,
) -> bool {
    zählt_allein_fg >= 1 || zählt_zu_zweit_fg >= 2
}

/// The bonus for siblings.
#[policy_function(
    unit = CURRENCY_FLOW,
    when = geschwisterbonus_grundsätzlich_anspruchsberechtigt_fg,
    reference = "§ 2a Abs. 1 Satz 1 BEEG"
)]
fn geschwisterbonus_m(
    basisbetrag_m: f64,
    geschwisterbonus_satz: f64,
    geschwisterbonus_mindestens_m: f64,
) -> f64 {
    (geschwisterbonus_satz * basisbetrag_m).max(geschwisterbonus_mindestens_m)
}
