//! Contributions to care insurance. Members and liable income are those of health insurance.

use units_core::prelude::*;
use units_macros::*;

use crate::sozialversicherung::kranken::beitrag::{
    als_arbeitnehmer_versichert, beitragsbemessungsgrenze_m, beitragspflichtige_rente_m,
    beitragspflichtiges_entgelt_m, einnahmen_selbstständiger_m, verbleibende_bemessungsgrenze_m,
    versorgungsbezüge_m,
};
use crate::sozialversicherung::{
    arbeitsentgelt_m, bemessungsentgelt_arbeitnehmer_m, in_gleitzone, rundung_m,
};

mod satz;

pub use satz::*;

namespace!(sozialversicherung::pflege::beitrag);

/// The whole contribution on the wage, without surcharge and reductions.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 54 Abs. 2 SGB XI, § 2 Abs. 1 und 2 BVV")]
fn gesamtbeitrag_m(
    beitragspflichtiges_entgelt_m: f64,
    beitragssatz: f64,
    beitragssatz_arbeitgeber: f64,
    rundung_m: Rounding,
) -> f64 {
    rundung_m.apply(beitragspflichtiges_entgelt_m * (beitragssatz - beitragssatz_arbeitgeber))
        + rundung_m.apply(beitragspflichtiges_entgelt_m * beitragssatz_arbeitgeber)
}

/// The employee's share of the contribution, before surcharge and reductions.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2022-10-01",
    when = als_arbeitnehmer_versichert,
    reference = "§ 58 Abs. 1, 3 und 5 SGB XI"
)]
fn arbeitnehmeranteil_m(
    #[bind(bemessungsentgelt_arbeitnehmer_m)] entgelt_m: f64,
    beitragsbemessungsgrenze_m: f64,
    beitragssatz: f64,
    beitragssatz_arbeitgeber: f64,
    rundung_m: Rounding,
) -> f64 {
    let satz = beitragssatz - beitragssatz_arbeitgeber;
    rundung_m.apply(entgelt_m.min(beitragsbemessungsgrenze_m) * satz)
}

/// The employee's share: what is left when the employer has paid its rate on the full wage.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = arbeitnehmeranteil_m,
    to = "2022-09-30",
    when = als_arbeitnehmer_versichert,
    reference = "§ 58 Abs. 1, 3 und 5 SGB XI a. F."
)]
fn arbeitnehmeranteil_als_rest_m(
    gesamtbeitrag_m: f64,
    arbeitsentgelt_m: f64,
    beitragsbemessungsgrenze_m: f64,
    beitragssatz_arbeitgeber: f64,
    rundung_m: Rounding,
) -> f64 {
    let entgelt_m = arbeitsentgelt_m.min(beitragsbemessungsgrenze_m);
    gesamtbeitrag_m - rundung_m.apply(entgelt_m * beitragssatz_arbeitgeber)
}

/// The employee's contribution in a midi job.
///
/// The surcharge is due on the whole liable wage, a reduction only on the employee's.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2023-07-01",
    when = als_arbeitnehmer_versichert,
    reference = "§ 2 Abs. 2 Satz 6 und 7 BVV"
)]
fn beitrag_aus_midijob_m(
    arbeitnehmeranteil_m: f64,
    beitragspflichtiges_entgelt_m: f64,
    bemessungsentgelt_arbeitnehmer_m: f64,
    beitragszuschlag: f64,
    beitragsabschlag: f64,
    rundung_m: Rounding,
) -> f64 {
    arbeitnehmeranteil_m + rundung_m.apply(beitragspflichtiges_entgelt_m * beitragszuschlag)
        - rundung_m.apply(bemessungsentgelt_arbeitnehmer_m * beitragsabschlag)
}

/// The employee's contribution in a midi job, before there were reductions.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = beitrag_aus_midijob_m,
    to = "2023-06-30",
    reference = "§ 2 Abs. 2 BVV a. F."
)]
fn beitrag_aus_midijob_ohne_abschlag_m(
    arbeitnehmeranteil_m: f64,
    beitragspflichtiges_entgelt_m: f64,
    beitragszuschlag: f64,
    rundung_m: Rounding,
) -> f64 {
    arbeitnehmeranteil_m + rundung_m.apply(beitragspflichtiges_entgelt_m * beitragszuschlag)
}

/// The employee's contribution on the wage, with surcharge and reductions.
#[policy_function(unit = CURRENCY_FLOW, reference = "§§ 58, 59a SGB XI")]
fn beitrag_aus_entgelt_m(
    in_gleitzone: bool,
    beitrag_aus_midijob_m: f64,
    beitragspflichtiges_entgelt_m: f64,
    beitragssatz_versicherter: f64,
    rundung_m: Rounding,
) -> f64 {
    if in_gleitzone {
        return beitrag_aus_midijob_m;
    }
    rundung_m.apply(beitragspflichtiges_entgelt_m * beitragssatz_versicherter)
}

/// The contribution on pensions and on income from self-employment.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 57 Abs. 1 und 4, § 59 Abs. 1 und 4 SGB XI")]
fn beitrag_aus_übrigen_einnahmen_m(
    beitragspflichtige_rente_m: f64,
    versorgungsbezüge_m: f64,
    verbleibende_bemessungsgrenze_m: f64,
    einnahmen_selbstständiger_m: f64,
    beitragssatz_rentner: f64,
    voller_beitragssatz: f64,
    rundung_m: Rounding,
) -> f64 {
    let bezüge_m = versorgungsbezüge_m.min(verbleibende_bemessungsgrenze_m);
    rundung_m.apply(
        beitragspflichtige_rente_m * beitragssatz_rentner
            + (bezüge_m + einnahmen_selbstständiger_m) * voller_beitragssatz,
    )
}

/// The insured person's contribution to care insurance.
#[policy_function(unit = CURRENCY_FLOW, reference = "§§ 58, 59 SGB XI")]
fn betrag_versicherter_m(beitrag_aus_entgelt_m: f64, beitrag_aus_übrigen_einnahmen_m: f64) -> f64 {
    beitrag_aus_entgelt_m + beitrag_aus_übrigen_einnahmen_m
}

/// The employer's contribution to care insurance.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 58 SGB XI")]
fn betrag_arbeitgeber_m(gesamtbeitrag_m: f64, arbeitnehmeranteil_m: f64) -> f64 {
    gesamtbeitrag_m - arbeitnehmeranteil_m
}
