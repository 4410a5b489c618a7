//! What must hold of the data. An impossible family stops the run; an unlikely one gets a notice.

use units_core::prelude::*;
use units_macros::*;

use crate::einkommensteuer::einkünfte::{
    aus_gewerbebetrieb, aus_selbstständiger_arbeit, aus_vermietung_und_verpachtung,
};
use crate::einnahmen::{bruttolohn_m, kapitalerträge_y};
use crate::familie::{
    anzahl_personen_ehe, p_id_ehe_oder_einstandspartner, p_id_ehepartner, p_id_elternteil_1,
    p_id_elternteil_2,
};
use crate::wohnen::bruttokaltmiete_m_hh;
use crate::{alter, p_id, vermögen, währungseinheit};

/// Nobody is their own spouse. Write -1 for "no spouse", not 0.
#[data_rule]
fn ehepartner_ist_ein_anderer(p_id: i64, p_id_ehepartner: i64) -> bool {
    p_id_ehepartner != p_id
}

/// A marriage has two persons at most. Write -1 for "no spouse", not 0.
#[data_rule]
fn höchstens_zwei_ehepartner(anzahl_personen_ehe: i64) -> bool {
    anzahl_personen_ehe <= 2
}

/// Nobody is their own partner. Write -1 for "no partner", not 0.
#[data_rule]
fn partner_ist_ein_anderer(p_id: i64, p_id_ehe_oder_einstandspartner: i64) -> bool {
    p_id_ehe_oder_einstandspartner != p_id
}

/// The persons who name this one as their partner, married or not.
#[aggregate(count, by = p_id_ehe_oder_einstandspartner)]
fn anzahl_nennungen_als_partner() -> i64;

/// Nobody is the partner of two persons. Write -1 for "no partner", not 0.
#[data_rule]
fn höchstens_ein_partner(anzahl_nennungen_als_partner: i64) -> bool {
    anzahl_nennungen_als_partner <= 1
}

/// Nobody is their own parent. Write -1 for "no parent", not 0.
#[data_rule]
fn eltern_sind_andere(p_id: i64, p_id_elternteil_1: i64, p_id_elternteil_2: i64) -> bool {
    p_id_elternteil_1 != p_id && p_id_elternteil_2 != p_id
}

/// A child's two parents are two persons. Write -1 where the second is not in the data.
#[data_rule]
fn eltern_sind_verschieden(p_id_elternteil_1: i64, p_id_elternteil_2: i64) -> bool {
    p_id_elternteil_1 < 0 || p_id_elternteil_1 != p_id_elternteil_2
}

/// A spouse names the person in return. Where only one of them does, the two count as married.
#[data_rule(warn, when = p_id_ehepartner >= 0)]
fn ehe_ist_gegenseitig(
    p_id: i64,
    #[join(p_id_ehepartner, via = p_id_ehepartner, default = -1)] partner_des_partners: i64,
) -> bool {
    partner_des_partners == p_id
}

/// A parent is older than the child.
#[data_rule(warn)]
fn eltern_sind_älter(
    alter: i64,
    p_id_elternteil_1: i64,
    p_id_elternteil_2: i64,
    #[join(alter, via = p_id_elternteil_1, default = 0)] alter_1: i64,
    #[join(alter, via = p_id_elternteil_2, default = 0)] alter_2: i64,
) -> bool {
    (p_id_elternteil_1 < 0 || alter_1 > alter) && (p_id_elternteil_2 < 0 || alter_2 > alter)
}

/// A wage is no survey's code for a missing answer, like 99999.
#[data_rule(warn)]
fn lohn_ist_kein_fehlwert(bruttolohn_m: f64, währungseinheit: f64) -> bool {
    let im_monat = bruttolohn_m * with_unit(1, MONTHS);
    let im_jahr = bruttolohn_m.per_year() * with_unit(1, YEARS);
    !ist_fehlwert(im_monat / währungseinheit) && !ist_fehlwert(im_jahr / währungseinheit)
}

/// A profit or an income from letting is no survey's code for a missing answer, like -1 or 99999.
#[data_rule(warn)]
fn gewinne_sind_kein_fehlwert(
    #[bind(aus_selbstständiger_arbeit::betrag_m)] selbstständig_m: f64,
    #[bind(aus_gewerbebetrieb::betrag_m)] gewerbe_m: f64,
    #[bind(aus_vermietung_und_verpachtung::betrag_m)] vermietung_m: f64,
    währungseinheit: f64,
) -> bool {
    let einheit_m = währungseinheit / with_unit(1, MONTHS);
    !ist_fehlwert(selbstständig_m / einheit_m)
        && !ist_fehlwert(gewerbe_m / einheit_m)
        && !ist_fehlwert(vermietung_m / einheit_m)
}

/// Capital income is no survey's code for a missing answer, like -1 or 99999.
#[data_rule(warn)]
fn kapitalerträge_sind_kein_fehlwert(kapitalerträge_y: f64, währungseinheit: f64) -> bool {
    !ist_fehlwert(kapitalerträge_y * with_unit(1, YEARS) / währungseinheit)
}

/// A rent is no survey's code for a missing answer, like 9999.
#[data_rule(warn)]
fn miete_ist_kein_fehlwert(bruttokaltmiete_m_hh: f64, währungseinheit: f64) -> bool {
    !ist_fehlwert(bruttokaltmiete_m_hh * with_unit(1, MONTHS) / währungseinheit)
}

/// Assets are no survey's code for a missing answer, like -1 or 999999.
#[data_rule(warn)]
fn vermögen_ist_kein_fehlwert(vermögen: f64, währungseinheit: f64) -> bool {
    !ist_fehlwert(vermögen / währungseinheit)
}

/// Whether a number is one of the usual codes: -1 to -9, 9997 to 9999, 99997 to 99999 and so on.
#[inline(always)]
fn ist_fehlwert(zahl: f64) -> bool {
    let ganz = zahl.round();
    // `|` and `&` look at both sides, which is quicker for many persons than `||` and `&&`.
    let mut ist_code = (ganz + 5.0).abs() <= 4.0;
    for neunen_und_acht in [9998.0, 99998.0, 999998.0, 9999998.0, 99999998.0, 999999998.0] {
        ist_code |= (ganz - neunen_und_acht).abs() <= 1.0;
    }
    ist_code & ((zahl - ganz).abs() < 1e-6)
}
