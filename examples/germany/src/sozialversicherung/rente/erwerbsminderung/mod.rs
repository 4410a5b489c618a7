//! The pension for reduced earning capacity, § 43 SGB VI, computed from 2001.
//!
//! The earning capacity is taken to have fallen in the month before the pension starts.

use units_core::prelude::*;
use units_macros::*;

use super::altersrente::{abschlag_m, im_rentenalter};
use super::{
    alter_bei_renteneintritt, bezieht_rente, grundrente, mindestwartezeit_erfüllt,
    monate_für_45_jahre, pflichtbeitragsmonate, rentenbeginn, rentenwert_m, rundung_rente_m,
    wert_eines_ostpunkts_m,
};

mod hinzuverdienst;
mod punkte;

pub use hinzuverdienst::*;
pub use punkte::*;

namespace!(sozialversicherung::rente::erwerbsminderung);

/// Cannot work three hours a day for the foreseeable future.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 43 Abs. 2 Satz 2 SGB VI")]
fn voll_erwerbsgemindert() -> bool;

/// Can work three hours a day, but not six.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 43 Abs. 1 Satz 2 SGB VI")]
fn teilweise_erwerbsgemindert() -> bool;

/// Has a reduced earning capacity, and is below the standard retirement age.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 43 Abs. 1 und 2 SGB VI")]
fn ist_erwerbsgemindert(
    voll_erwerbsgemindert: bool,
    teilweise_erwerbsgemindert: bool,
    im_rentenalter: bool,
) -> bool {
    (voll_erwerbsgemindert || teilweise_erwerbsgemindert) && !im_rentenalter
}

/// Draws this pension and meets its conditions.
///
/// Three years of compulsory contributions are taken to lie within the last five.
#[policy_function(unit = DIMENSIONLESS, when = bezieht_rente, reference = "§ 43 Abs. 1 Satz 1, Abs. 2 Satz 1 SGB VI")]
fn grundsätzlich_anspruchsberechtigt(
    ist_erwerbsgemindert: bool,
    pflichtbeitragsmonate: f64,
    nötige_pflichtbeitragsjahre: f64,
    mindestwartezeit_erfüllt: bool,
) -> bool {
    ist_erwerbsgemindert
        && pflichtbeitragsmonate >= in_unit(nötige_pflichtbeitragsjahre, MONTHS)
        && mindestwartezeit_erfüllt
}

/// The factor for the kind of pension.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 67 Nr. 2 und 3 SGB VI")]
fn rentenartfaktor(nur_teilweise: bool, rentenartfaktoren: Dict) -> f64 {
    if nur_teilweise { rentenartfaktoren.teilweise } else { rentenartfaktoren.voll }
}

/// Whether the earning capacity is reduced in part only.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 43 Abs. 1 SGB VI")]
fn nur_teilweise(teilweise_erwerbsgemindert: bool, voll_erwerbsgemindert: bool) -> bool {
    teilweise_erwerbsgemindert && !voll_erwerbsgemindert
}

/// Was insured long enough to keep the age of 63.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 77 Abs. 4, § 264d Satz 2 SGB VI")]
fn wartezeit_langjährig_versichert_erfüllt(
    monate_für_45_jahre: f64,
    rentenbeginn: i64,
    lange_versicherung: Dict,
) -> bool {
    let jahre = if rentenbeginn < lange_versicherung.ende_des_übergangs {
        lange_versicherung.jahre_im_übergang
    } else {
        lange_versicherung.jahre
    };
    monate_für_45_jahre >= in_unit(jahre, MONTHS)
}

/// The age from which the pension has no deduction.
#[policy_function(unit = YEARS, reference = "§ 77 Abs. 2 Satz 1 Nr. 3, Abs. 4, § 264d SGB VI")]
fn altersgrenze(
    wartezeit_langjährig_versichert_erfüllt: bool,
    altersgrenze_langjährig_versichert: f64,
    altersgrenze_nach_rentenbeginn: Schedule,
    rentenbeginn: i64,
) -> f64 {
    if wartezeit_langjährig_versichert_erfüllt {
        altersgrenze_langjährig_versichert
    } else {
        altersgrenze_nach_rentenbeginn.at_clamped(rentenbeginn)
    }
}

/// The Zugangsfaktor: lower for each month before the age limit, for at most three years.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 77 Abs. 2 Satz 1 Nr. 3, Satz 2 und 3 SGB VI")]
fn zugangsfaktor(
    altersgrenze: f64,
    alter_bei_renteneintritt: f64,
    vorzeitige_inanspruchnahme: f64,
    abschlag_m: f64,
) -> f64 {
    let zu_früh = (altersgrenze - alter_bei_renteneintritt).clamp(0.0, vorzeitige_inanspruchnahme);
    1 - abschlag_m * in_unit(zu_früh, MONTHS)
}

/// The supplement for pensions from 2001 to 2018, whose Zurechnungszeit was short, as a share.
///
/// Until November 2025 it was paid beside the pension, at the same rates.
#[policy_function(unit = DIMENSIONLESS, from = "2024-07-01", otherwise = 0, reference = "§ 307i Abs. 3, § 307j Abs. 2 SGB VI")]
fn bestandszuschlag(rentenbeginn: i64, zuschlag_für_bestandsrenten: Dict) -> f64 {
    let zuschlag = zuschlag_für_bestandsrenten;
    if rentenbeginn < zuschlag.hoch_ab || rentenbeginn > zuschlag.letzter_monat {
        0.0
    } else if rentenbeginn < zuschlag.niedrig_ab {
        zuschlag.hoch
    } else {
        zuschlag.niedrig
    }
}

/// The pension in full, with the Grundrente and before earnings count.
#[policy_function(unit = CURRENCY_FLOW, when = grundsätzlich_anspruchsberechtigt, reference = "§ 64, § 66 Abs. 1 SGB VI")]
fn volle_rente_m(
    entgeltpunkte_west: f64,
    entgeltpunkte_ost: f64,
    rentenwert_m: f64,
    wert_eines_ostpunkts_m: f64,
    zugangsfaktor: f64,
    bestandszuschlag: f64,
    rentenartfaktor: f64,
    #[bind(grundrente::betrag_m)] grundrente_m: f64,
    rundung_rente_m: Rounding,
) -> f64 {
    let wert = entgeltpunkte_west * rentenwert_m + entgeltpunkte_ost * wert_eines_ostpunkts_m;
    rundung_rente_m.apply(wert * zugangsfaktor * (1 + bestandszuschlag) * rentenartfaktor)
        + grundrente_m
}

/// Pension for reduced earning capacity: after earnings count, and before contributions.
#[policy_function(unit = CURRENCY_FLOW, min = 0, when = grundsätzlich_anspruchsberechtigt, reference = "§ 43, § 96a Abs. 1 SGB VI")]
fn betrag_m(volle_rente_m: f64, kürzung_m: f64) -> f64 {
    volle_rente_m - kürzung_m
}
