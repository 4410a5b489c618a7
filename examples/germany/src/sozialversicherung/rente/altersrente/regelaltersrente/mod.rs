//! The standard retirement age.

use units_core::prelude::*;
use units_macros::*;

use crate::{alter, geburtsjahr};

namespace!(sozialversicherung::rente::altersrente::regelaltersrente);

/// The standard retirement age (Regelaltersgrenze) of the person's birth cohort.
#[policy_function(unit = YEARS, reference = "§ 35 Satz 2, § 235 Abs. 2 SGB VI")]
fn altersgrenze(geburtsjahr: i64, altersgrenze_nach_jahrgang: Schedule) -> f64 {
    altersgrenze_nach_jahrgang.at_clamped(geburtsjahr)
}

/// Has reached the standard retirement age, as far as an age in whole years tells.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 35 Satz 1 Nr. 1 SGB VI")]
fn altersgrenze_erreicht(alter: i64, altersgrenze: f64) -> bool {
    alter >= altersgrenze
}
