//! The groups that the statutes look at, each worked out from the pointers between persons.
//!
//! A column of the same name takes the place of any of them.

use units_core::link;
use units_macros::*;

use crate::p_id;

/// The household's id.
///
/// Where the data have no such column, partners live together, and minors with a parent.
#[group_creation_function]
fn hh_id(
    p_id: &[i64],
    familie__p_id_ehe_oder_einstandspartner: &[i64],
    familie__p_id_betreuender_elternteil: &[i64],
) -> Vec<i64> {
    link(p_id, &[familie__p_id_ehe_oder_einstandspartner, familie__p_id_betreuender_elternteil])
}

/// The tax unit's id: spouses who are assessed jointly share one.
#[group_creation_function]
fn sn_id(p_id: &[i64], einkommensteuer__p_id_mitveranlagter: &[i64]) -> Vec<i64> {
    link(p_id, &[einkommensteuer__p_id_mitveranlagter])
}

/// The marriage's id: spouses share one, wherever they live.
#[group_creation_function]
fn ehe_id(p_id: &[i64], familie__p_id_ehepartner: &[i64]) -> Vec<i64> {
    link(p_id, &[familie__p_id_ehepartner])
}

/// The family's id: partners who live together, and their children under 25 (§ 7 Abs. 3 SGB II).
#[group_creation_function]
fn fg_id(
    p_id: &[i64],
    familie__p_id_partner: &[i64],
    familie__p_id_elternteil_1_in_familie: &[i64],
    familie__p_id_elternteil_2_in_familie: &[i64],
) -> Vec<i64> {
    link(
        p_id,
        &[
            familie__p_id_partner,
            familie__p_id_elternteil_1_in_familie,
            familie__p_id_elternteil_2_in_familie,
        ],
    )
}

/// The id of the Bedarfsgemeinschaft, which is the family (§ 7 Abs. 3 SGB II).
///
/// By the statute, a child who can pay its own way leaves it. Here the child keeps the id, gets
/// nothing, and gives none of its own income to the others, which comes to the same amounts.
#[group_creation_function]
fn bg_id(fg_id: &[i64]) -> Vec<i64> {
    fg_id.to_vec()
}

/// The id of the Einsatzgemeinschaft: partners and their minor children (§ 27 Abs. 2 SGB XII).
#[group_creation_function]
fn eg_id(p_id: &[i64], familie__p_id_einsatzgemeinschaft: &[i64]) -> Vec<i64> {
    link(p_id, &[familie__p_id_einsatzgemeinschaft])
}

/// The id of the household for Wohngeld: partners and relatives who share a home (§ 5 Abs. 1 WoGG).
#[group_creation_function]
fn wthh_id(
    p_id: &[i64],
    familie__p_id_partner: &[i64],
    familie__p_id_elternteil_1_im_haushalt: &[i64],
    familie__p_id_elternteil_2_im_haushalt: &[i64],
) -> Vec<i64> {
    link(
        p_id,
        &[
            familie__p_id_partner,
            familie__p_id_elternteil_1_im_haushalt,
            familie__p_id_elternteil_2_im_haushalt,
        ],
    )
}
