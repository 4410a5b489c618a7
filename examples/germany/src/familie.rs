//! Who is whose spouse or child.

use units_core::prelude::*;
use units_macros::*;

namespace!(familie);

/// The spouse or civil partner.
#[policy_input(unit = DIMENSIONLESS, default = -1)]
fn p_id_ehepartner() -> i64;

/// One parent.
#[policy_input(unit = DIMENSIONLESS, default = -1)]
fn p_id_elternteil_1() -> i64;

/// The other parent.
#[policy_input(unit = DIMENSIONLESS, default = -1)]
fn p_id_elternteil_2() -> i64;

/// Whether the person lives with a child and with no other adult.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 24b Abs. 3 EStG")]
fn alleinerziehend() -> bool;

/// The number of persons in the tax unit: two for spouses who are assessed jointly.
#[aggregate(count)]
fn anzahl_personen_sn() -> i64;
