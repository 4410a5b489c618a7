//! The standard old-age pension and its age, §§ 35 and 235 SGB VI.

use units_core::prelude::*;
use units_macros::*;

use crate::sozialversicherung::rente::{mindestwartezeit_erfüllt, rechnerischer_geburtsmonat};
use crate::{alter, alter_monate, geburtsjahr};

namespace!(sozialversicherung::rente::altersrente::regelaltersrente);

/// Meets the conditions other than age.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 35 Satz 1 Nr. 2 SGB VI")]
fn grundsätzlich_anspruchsberechtigt(mindestwartezeit_erfüllt: bool) -> bool {
    mindestwartezeit_erfüllt
}

/// The standard retirement age (Regelaltersgrenze) of the person's birth cohort.
#[policy_function(unit = YEARS, reference = "§ 35 Satz 2, § 235 Abs. 2 SGB VI")]
fn altersgrenze(geburtsjahr: i64, altersgrenze_nach_jahrgang: Schedule) -> f64 {
    altersgrenze_nach_jahrgang.at_clamped(geburtsjahr)
}

/// Whether the month in which the person reached that age is over.
///
/// The age is counted from the month of birth, so the answer can change in the course of a year
/// although the data do not. But that month may be the default, January. If `alter_monate` is more
/// exact than whole years and is too low for that month, `alter_monate` counts instead.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 35 Satz 2, § 235 SGB VI")]
fn altersgrenze_überschritten(
    alter_monate: f64,
    rechnerischer_geburtsmonat: i64,
    policy_year: i64,
    policy_month: i64,
    altersgrenze: f64,
) -> bool {
    let im_januar = calendar_month(policy_year, 1) - rechnerischer_geburtsmonat;
    let heute = calendar_month(policy_year, policy_month) - rechnerischer_geburtsmonat;
    let zu_jung = alter_monate + with_unit(1, MONTHS) < im_januar;
    let widerspricht = zu_jung && in_unit(alter_monate, YEARS).fract() > 0.0;
    let monate = if widerspricht { alter_monate } else { alter_monate.max(heute) };
    monate > in_unit(altersgrenze, MONTHS)
}

/// Has reached the standard retirement age, by the age in years or by the month.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 35 Satz 1 Nr. 1 SGB VI")]
fn altersgrenze_erreicht(alter: i64, altersgrenze: f64, altersgrenze_überschritten: bool) -> bool {
    alter >= altersgrenze || altersgrenze_überschritten
}
