//! The income that is liable to health insurance, and by § 57 SGB XI to care insurance too.
//!
//! One ceiling holds for all of it. The wage counts first, then the statutory pension.

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::einkünfte::{
    aus_vermietung_und_verpachtung, ist_hauptberuflich_selbstständig,
};
use crate::einnahmen::kapitalerträge_m;
use crate::einnahmen::renten::{
    aus_berufsständischen_versicherungen_m, betriebliche_altersvorsorge_m,
};
use crate::sozialversicherung::rente::{altersrente, erwerbsminderung};
use crate::sozialversicherung::{
    arbeitseinkommen_m, arbeitsentgelt_m, bemessungsentgelt_m, bezugsgröße_m,
};
use crate::wohnort_ost_hh;

namespace!(sozialversicherung::kranken::beitrag);

/// Has private health and care insurance, and so pays nothing to the statutory ones.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 6 SGB V")]
fn privat_versichert() -> bool;

/// Pays by the rules for employees and pensioners, which do not hold for the self-employed.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 5 Abs. 1 Nr. 1 und 11, Abs. 5 SGB V")]
fn als_arbeitnehmer_versichert(
    privat_versichert: bool,
    ist_hauptberuflich_selbstständig: bool,
) -> bool {
    !privat_versichert && !ist_hauptberuflich_selbstständig
}

/// Is self-employed as the main occupation, and a voluntary member.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 9 Abs. 1 SGB V")]
fn als_selbstständiger_versichert(
    privat_versichert: bool,
    ist_hauptberuflich_selbstständig: bool,
) -> bool {
    !privat_versichert && ist_hauptberuflich_selbstständig
}

/// The ceiling on the income that is liable to health and care insurance.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2001-01-01",
    reference = "§ 223 Abs. 3 SGB V, § 55 Abs. 2 SGB XI"
)]
fn beitragsbemessungsgrenze_m(beitragsbemessungsgrenze_west_m: f64) -> f64 {
    beitragsbemessungsgrenze_west_m
}

/// The ceiling while the East had a lower one.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = beitragsbemessungsgrenze_m,
    to = "2000-12-31",
    reference = "§ 223 Abs. 3, § 309 Abs. 1 SGB V a. F."
)]
fn beitragsbemessungsgrenze_nach_wohnort_m(
    wohnort_ost_hh: bool,
    beitragsbemessungsgrenze_west_m: f64,
    beitragsbemessungsgrenze_ost_m: f64,
) -> f64 {
    if wohnort_ost_hh { beitragsbemessungsgrenze_ost_m } else { beitragsbemessungsgrenze_west_m }
}

/// The liable wage, up to the ceiling.
#[policy_function(
    unit = CURRENCY_FLOW,
    when = als_arbeitnehmer_versichert,
    reference = "§ 226 Abs. 1 Satz 1 Nr. 1, Abs. 4 SGB V"
)]
fn beitragspflichtiges_entgelt_m(bemessungsentgelt_m: f64, beitragsbemessungsgrenze_m: f64) -> f64 {
    bemessungsentgelt_m.min(beitragsbemessungsgrenze_m)
}

/// The statutory pension, as far as the wage leaves room under the ceiling.
///
/// What is withheld beyond that is refunded.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 228, § 231 Abs. 2 SGB V")]
fn beitragspflichtige_rente_m(
    privat_versichert: bool,
    #[bind(altersrente::betrag_m)] altersrente_m: f64,
    #[bind(erwerbsminderung::betrag_m)] erwerbsminderungsrente_m: f64,
    beitragspflichtiges_entgelt_m: f64,
    beitragsbemessungsgrenze_m: f64,
) -> f64 {
    if privat_versichert {
        return 0.0;
    }
    let rente_m = altersrente_m + erwerbsminderungsrente_m;
    rente_m.min(beitragsbemessungsgrenze_m - beitragspflichtiges_entgelt_m)
}

/// What the wage and the statutory pension leave under the ceiling.
#[policy_function(unit = CURRENCY_FLOW, reference = "§§ 230, 238 SGB V")]
fn verbleibende_bemessungsgrenze_m(
    beitragsbemessungsgrenze_m: f64,
    beitragspflichtiges_entgelt_m: f64,
    beitragspflichtige_rente_m: f64,
) -> f64 {
    beitragsbemessungsgrenze_m - beitragspflichtiges_entgelt_m - beitragspflichtige_rente_m
}

/// Company and professional pensions, and a pensioner's profit from a side business.
///
/// They are free while together they stay within a twentieth of the reference wage. Voluntary
/// members have no such threshold.
#[policy_function(
    unit = CURRENCY_FLOW,
    reference = "§ 226 Abs. 1 Satz 1 Nr. 3 und 4, Abs. 2 Satz 1, § 229 SGB V"
)]
fn versorgungsbezüge_m(
    als_arbeitnehmer_versichert: bool,
    als_selbstständiger_versichert: bool,
    betriebliche_altersvorsorge_m: f64,
    aus_berufsständischen_versicherungen_m: f64,
    arbeitseinkommen_m: f64,
    beitragspflichtige_rente_m: f64,
    bezugsgröße_m: f64,
) -> f64 {
    let bezüge_m = betriebliche_altersvorsorge_m + aus_berufsständischen_versicherungen_m;
    if als_selbstständiger_versichert {
        return bezüge_m;
    }
    let bezieht_rente = beitragspflichtige_rente_m + bezüge_m > 0.0;
    let summe_m = if bezieht_rente { bezüge_m + arbeitseinkommen_m } else { 0.0 };
    if als_arbeitnehmer_versichert && summe_m > bezugsgröße_m / 20 { summe_m } else { 0.0 }
}

/// The income that a self-employed member is taken to have at least.
///
/// The statute sets it for a calendar day, and counts a month as 30 days.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 240 Abs. 4, § 223 Abs. 2 SGB V")]
fn mindesteinnahmen_selbstständiger_m(bezugsgröße_m: f64, mindesteinnahmen_teiler: f64) -> f64 {
    30 * bezugsgröße_m / mindesteinnahmen_teiler
}

/// A self-employed member's liable income: all of it, apart from pensions, which have their own rates.
#[policy_function(
    unit = CURRENCY_FLOW,
    when = als_selbstständiger_versichert,
    reference = "§ 240 Abs. 1, 2 und 4 SGB V"
)]
fn einnahmen_selbstständiger_m(
    arbeitseinkommen_m: f64,
    #[bind(aus_vermietung_und_verpachtung::betrag_m)] mieten_m: f64,
    kapitalerträge_m: f64,
    arbeitsentgelt_m: f64,
    beitragspflichtige_rente_m: f64,
    versorgungsbezüge_m: f64,
    mindesteinnahmen_selbstständiger_m: f64,
    beitragsbemessungsgrenze_m: f64,
) -> f64 {
    let renten_m = beitragspflichtige_rente_m + versorgungsbezüge_m;
    let aus_vermögen_m = mieten_m.max(0.0) + kapitalerträge_m.max(0.0);
    let einnahmen_m = (arbeitseinkommen_m + aus_vermögen_m + arbeitsentgelt_m + renten_m)
        .max(mindesteinnahmen_selbstständiger_m)
        .min(beitragsbemessungsgrenze_m);
    (einnahmen_m - renten_m).max(0.0)
}
