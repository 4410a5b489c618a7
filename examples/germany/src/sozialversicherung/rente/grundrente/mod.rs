//! The supplement for long insurance on low wages (Grundrente), § 76g SGB VI, from 2021.

use units_core::prelude::*;
use units_macros::*;

use super::{altersrente, bezieht_rente, erwerbsminderung, rundung_rente_m, wert_eines_punkts_m};

mod einkommen;

pub use einkommen::*;

namespace!(sozialversicherung::rente::grundrente);

/// The months of insured work, of raising children, of care and of sick pay.
#[policy_input(unit = MONTHS, default = 0.0, min = 0, reference = "§ 76g Abs. 2 SGB VI")]
fn grundrentenzeiten_monate() -> f64;

/// Of these months, those that earned at least 0.025 points.
#[policy_input(unit = MONTHS, default = 0.0, min = 0, reference = "§ 76g Abs. 3 SGB VI")]
fn bewertungszeiten_monate() -> f64;

/// The sum of the points in the rated months. In spite of its name it is no mean.
#[policy_input(unit = ENTGELTPUNKT, default = 0.0, min = 0, reference = "§ 76g Abs. 4 Satz 1 SGB VI")]
fn mean_entgeltpunkte() -> f64;

/// Has the 33 years that the supplement needs.
#[policy_function(unit = DIMENSIONLESS, from = "2021-01-01", otherwise = false, reference = "§ 76g Abs. 1 SGB VI")]
fn grundsätzlich_anspruchsberechtigt(grundrentenzeiten_monate: f64, zeiten: Dict) -> bool {
    grundrentenzeiten_monate >= zeiten.mindestens
}

/// The points a month up to which the average is raised. They rise from 33 years to 35.
#[policy_function(unit = ENTGELTPUNKT_FLOW, reference = "§ 76g Abs. 4 Satz 3 bis 5 SGB VI")]
fn höchstwert_m(
    grundrentenzeiten_monate: f64,
    zeiten: Dict,
    höchstwerte_m: Dict,
    rundung_punkte_m: Rounding,
) -> f64 {
    if grundrentenzeiten_monate >= zeiten.voll {
        return höchstwerte_m.voll;
    }
    let weitere_monate =
        without_unit(grundrentenzeiten_monate - zeiten.mindestens, MONTHS).max(0.0);
    rundung_punkte_m.apply(höchstwerte_m.anfang + weitere_monate * höchstwerte_m.je_weiteren_monat)
}

/// The supplement in points: the average is doubled up to the maximum, less an eighth.
#[policy_function(unit = ENTGELTPUNKT, when = grundsätzlich_anspruchsberechtigt, reference = "§ 76g Abs. 4 SGB VI")]
fn zuschlag_an_entgeltpunkten(
    #[bind(mean_entgeltpunkte)] punkte: f64,
    bewertungszeiten_monate: f64,
    höchstwert_m: f64,
    faktor: f64,
    zeiten: Dict,
    rundung_punkte_m: Rounding,
) -> f64 {
    if bewertungszeiten_monate <= 0.0 {
        return 0.0;
    }
    let durchschnitt = rundung_punkte_m.apply(punkte / bewertungszeiten_monate);
    let aufwertung = durchschnitt.min(höchstwert_m - durchschnitt).max(0.0);
    aufwertung * faktor * bewertungszeiten_monate.min(zeiten.voll)
}

/// The supplement before income counts. It has the factors of the pension that it is part of.
#[policy_function(unit = CURRENCY_FLOW, from = "2021-01-01", when = bezieht_rente, reference = "§ 66 Abs. 1 Satz 2, § 77 Abs. 5 SGB VI")]
fn basisbetrag_m(
    zuschlag_an_entgeltpunkten: f64,
    wert_eines_punkts_m: f64,
    #[bind(altersrente::wird_bezogen)] ist_altersrente: bool,
    #[bind(altersrente::zugangsfaktor)] zugangsfaktor_im_alter: f64,
    #[bind(erwerbsminderung::grundsätzlich_anspruchsberechtigt)] ist_erwerbsminderungsrente: bool,
    #[bind(erwerbsminderung::zugangsfaktor)] zugangsfaktor: f64,
    #[bind(erwerbsminderung::rentenartfaktor)] rentenartfaktor: f64,
    rundung_rente_m: Rounding,
) -> f64 {
    let faktoren = if ist_altersrente {
        zugangsfaktor_im_alter
    } else if ist_erwerbsminderungsrente {
        zugangsfaktor * rentenartfaktor
    } else {
        0.0
    };
    rundung_rente_m.apply(zuschlag_an_entgeltpunkten * faktoren * wert_eines_punkts_m)
}

/// Pension supplement (Grundrente): a part of the pension, and contained in that pension's `betrag_m`.
#[policy_function(unit = CURRENCY_FLOW, from = "2021-01-01", otherwise = 0, when = bezieht_rente, reference = "§ 76g, § 97a Abs. 1 SGB VI")]
fn betrag_m(basisbetrag_m: f64, anzurechnendes_einkommen_m: f64) -> f64 {
    (basisbetrag_m - anzurechnendes_einkommen_m).max(0.0)
}
