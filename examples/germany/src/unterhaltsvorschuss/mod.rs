//! The advance on maintenance for children of single parents (UhVorschG), from 2009.
//!
//! The claim is the child's own, so the amount stands on the child.

use units_core::prelude::*;
use units_macros::*;

use crate::alter;
use crate::einkommensteuer::einkünfte::aus_nichtselbstständiger_arbeit::arbeitnehmerpauschbetrag_m;
use crate::einnahmen::{bruttolohn_m, kapitalerträge_m};
use crate::familie::{alleinerziehend, p_id_betreuender_elternteil};
use crate::kindergeld::{in_ausbildung, satz_erstes_kind_m};
use crate::sozialversicherung::{arbeitslosen, beiträge_aus_arbeitsentgelt_m};
use crate::unterhalt::{mindestunterhalt_m, tatsächlich_erhaltener_betrag_m};
use crate::{bruttoeinkommen_m, elterngeld};

namespace!(unterhaltsvorschuss);

/// Whether the advance for this child is applied for.
#[policy_input(unit = DIMENSIONLESS, default = true, reference = "§ 9 Abs. 1 UhVorschG")]
fn wird_beantragt() -> bool;

/// Whether the child needs no benefits under SGB II once it has the advance, by the job centre's notice.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 1 Abs. 1a Satz 1 Nr. 1, Satz 2 UhVorschG")]
fn kind_ist_nicht_hilfebedürftig() -> bool;

/// Whether the child has left general schooling.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 2 Abs. 4 Satz 1 UhVorschG")]
fn hat_schule_verlassen() -> bool;

/// The months for which the child has had the advance so far. They mattered until June 2017.
#[policy_input(unit = MONTHS, default = 0.0, min = 0, reference = "§ 3 UhVorschG a. F.")]
fn bisherige_bezugsmonate() -> f64;

/// Whether the person is a minor who lives with a single parent.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 1 Abs. 1 Nr. 2 UhVorschG")]
fn elternteil_alleinerziehend(
    #[join(alleinerziehend, via = p_id_betreuender_elternteil, default = false)] ist_allein: bool,
) -> bool {
    ist_allein
}

/// A parent's gross income, without child benefit.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 1 Abs. 1a Satz 1 Nr. 2 UhVorschG")]
fn einkommen_m(
    bruttoeinkommen_m: f64,
    #[bind(arbeitslosen::betrag_m)] arbeitslosengeld_m: f64,
    #[bind(elterngeld::betrag_m)] elterngeld_m: f64,
) -> f64 {
    bruttoeinkommen_m + arbeitslosengeld_m + elterngeld_m
}

/// Has a claim: under 12, or older and either off SGB II or with a parent who has some income.
#[policy_function(
    unit = DIMENSIONLESS,
    from = "2017-07-01",
    when = elternteil_alleinerziehend,
    reference = "§ 1 Abs. 1 und 1a UhVorschG"
)]
fn anspruchsberechtigt(
    alter: i64,
    altersgrenze: i64,
    kind_ist_nicht_hilfebedürftig: bool,
    #[join(einkommen_m, via = p_id_betreuender_elternteil, default = 0.0)]
    einkommen_des_elternteils_m: f64,
    mindesteinkommen_m: f64,
) -> bool {
    alter < altersgrenze
        || kind_ist_nicht_hilfebedürftig
        || einkommen_des_elternteils_m >= mindesteinkommen_m
}

/// Had a claim: under 12, and for six years at most.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = anspruchsberechtigt,
    to = "2017-06-30",
    when = elternteil_alleinerziehend,
    reference = "§ 1 Abs. 1, § 3 UhVorschG a. F."
)]
fn anspruchsberechtigt_mit_höchstdauer(
    alter: i64,
    altersgrenze: i64,
    bisherige_bezugsmonate: f64,
    höchstdauer: f64,
) -> bool {
    alter < altersgrenze && bisherige_bezugsmonate < höchstdauer
}

/// The child benefit that is deducted.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 2 Abs. 2 UhVorschG")]
fn abzuziehendes_kindergeld_m(satz_erstes_kind_m: f64) -> f64 {
    satz_erstes_kind_m
}

/// The rise in child benefit of 2015 was not deducted in that year.
#[policy_function(unit = CURRENCY_FLOW, overrides = abzuziehendes_kindergeld_m, from = "2015-01-01", to = "2015-12-31")]
fn kindergeld_des_vorjahres_m(#[shift(years = -1)] satz_erstes_kind_m: f64) -> f64 {
    satz_erstes_kind_m
}

/// The half of a school leaver's own income that counts. The wage is taken to bear no tax.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2017-07-01",
    otherwise = 0,
    when = hat_schule_verlassen,
    reference = "§ 2 Abs. 4 UhVorschG"
)]
fn anzurechnendes_einkommen_m(
    bruttolohn_m: f64,
    beiträge_aus_arbeitsentgelt_m: f64,
    arbeitnehmerpauschbetrag_m: f64,
    in_ausbildung: bool,
    ausbildungsaufwand_m: f64,
    kapitalerträge_m: f64,
) -> f64 {
    let abzüge = beiträge_aus_arbeitsentgelt_m
        + arbeitnehmerpauschbetrag_m
        + in_ausbildung * ausbildungsaufwand_m;
    ((bruttolohn_m - abzüge).max(0.0) + kapitalerträge_m.max(0.0)) / 2
}

/// The least maintenance, less child benefit, the maintenance that is paid, and own income.
#[policy_function(unit = CURRENCY_FLOW, when = anspruchsberechtigt, reference = "§ 2 UhVorschG")]
fn anspruchshöhe_m(
    mindestunterhalt_m: f64,
    abzuziehendes_kindergeld_m: f64,
    tatsächlich_erhaltener_betrag_m: f64,
    anzurechnendes_einkommen_m: f64,
) -> f64 {
    let abzüge =
        abzuziehendes_kindergeld_m + tatsächlich_erhaltener_betrag_m + anzurechnendes_einkommen_m;
    (mindestunterhalt_m - abzüge).max(0.0)
}

/// Advance on maintenance: in whole euros. A very small amount is not paid.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2009-01-01",
    otherwise = 0,
    when = wird_beantragt,
    reference = "§ 9 Abs. 3 UhVorschG"
)]
fn betrag_m(anspruchshöhe_m: f64, rundung_m: Rounding, mindestbetrag_m: f64) -> f64 {
    let betrag = rundung_m.apply(anspruchshöhe_m);
    if betrag < mindestbetrag_m { 0.0 } else { betrag }
}
