//! Aggregates, joins, pivots and derived names.

use units_core::{Error, Table, prelude::*};
use units_macros::*;

use crate::{day, numbers, persons, refusal};

model!();

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

#[policy_input(unit = DIMENSIONLESS, default = -1)]
fn p_id_partner() -> i64;

#[policy_input(unit = DIMENSIONLESS, default = -1)]
fn p_id_parent() -> i64;

#[policy_input(unit = CURRENCY_FLOW)]
fn wage_m() -> f64;

#[policy_input(unit = YEARS)]
fn age() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn is_child() -> bool;

#[policy_input(unit = DIMENSIONLESS)]
fn is_tenant() -> bool;

#[policy_input(unit = CURRENCY_FLOW)]
fn rent_m_hh() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn is_rural_hh() -> bool;

#[group_creation_function]
fn sn_id(p_id: &[i64], p_id_partner: &[i64]) -> Vec<i64> {
    units_core::link(p_id, &[p_id_partner])
}

fn families() -> Table {
    persons([70, 3, 9, 12, 41])
        .with("hh_id", [1_i64 << 60, 2, 1 << 60, 1 << 60, 1 << 60])
        .with("p_id_partner", [9, -1, 70, -1, -1])
        .with("p_id_parent", [-1, -1, -1, 9, 9])
        .with("wage_m", [3000, 1000, 2000, 100, -40])
        .with("age", [41, 29, 39, 17, 4])
        .with("is_child", [false, false, false, true, true])
        .with("is_tenant", [false, true, true, false, false])
        .with("rent_m_hh", [900, 400, 900, 900, 900])
}

#[track_caller]
fn of(target: &str) -> Vec<f64> {
    numbers(&model().at(day("2025-01-01")), target, &families())
}

#[track_caller]
fn refused(target: &str, data: &Table, words: &[&str]) -> Error {
    refusal(&model().at(day("2025-01-01")), target, data, words)
}

#[aggregate(sum, of = wage_m, when = is_child)]
fn child_wages_m_hh() -> f64;

#[aggregate(mean, of = age, when = is_child)]
fn mean_child_age_hh() -> f64;

#[aggregate(min, of = wage_m, when = is_child)]
fn lowest_child_wage_m_hh() -> f64;

#[aggregate(max, of = age, when = is_child)]
fn oldest_child_hh() -> i64;

#[aggregate(count, when = is_child)]
fn children_hh() -> i64;

#[aggregate(any, of = is_child)]
fn has_children_hh() -> bool;

#[aggregate(all, of = is_tenant, when = is_child)]
fn all_children_rent_hh() -> bool;

#[test]
fn each_operation_has_its_value_over_some_and_over_nobody() {
    for (target, family, single) in [
        ("child_wages_m_hh", 60.0, 0.0),
        ("mean_child_age_hh", 10.5, 0.0),
        ("lowest_child_wage_m_hh", -40.0, 0.0),
        ("oldest_child_hh", 17.0, 0.0),
        ("children_hh", 2.0, 0.0),
        ("has_children_hh", 1.0, 0.0),
        ("all_children_rent_hh", 0.0, 1.0),
    ] {
        assert_eq!(of(target), [family, single, family, family, family], "{target}");
    }
}

#[aggregate(count, by = p_id_parent)]
fn own_children() -> i64;

#[aggregate(min, of = age, by = p_id_parent)]
fn youngest_own_child() -> i64;

#[test]
fn an_aggregate_lands_on_the_person_pointed_to() {
    assert_eq!(of("own_children"), [0.0, 0.0, 2.0, 0.0, 0.0]);
    assert_eq!(of("youngest_own_child"), [0.0, 0.0, 4.0, 0.0, 0.0]);
    let without_pointers =
        numbers(&model().at(day("2025-01-01")), "own_children", &persons([1, 2]));
    assert_eq!(without_pointers, [0.0, 0.0]);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn partners_wage_y(#[join(wage_y, via = p_id_partner, default = 0.0)] other_y: f64) -> f64 {
    other_y
}

#[policy_function(unit = DIMENSIONLESS)]
fn parent_rents(#[join(is_tenant, via = p_id_parent, default = true)] rents: bool) -> bool {
    rents
}

#[test]
fn a_join_reads_the_other_row_or_its_default() {
    assert_eq!(of("partners_wage_y"), [24_000.0, 0.0, 36_000.0, 0.0, 0.0]);
    let data = families().with("is_tenant", [false; 5]);
    assert_eq!(
        numbers(&model().at(day("2025-01-01")), "parent_rents", &data),
        [1.0, 1.0, 1.0, 0.0, 0.0]
    );
}

#[test]
fn a_pointer_to_no_row_is_a_fault_in_its_row() {
    for (target, stray) in [("partners_wage_y", 66), ("wage_m_sn", 66), ("partners_wage_y", -2)] {
        let data = families().with("p_id_partner", [9, -1, stray, -1, -1]);
        let Error::Data(fault) = refused(target, &data, &[&stray.to_string()]) else {
            panic!("{target}")
        };
        assert_eq!((fault.column.as_str(), fault.row), ("p_id_partner", Some(2)));
    }
}

#[pivot(of = rent_m_hh, via = is_tenant)]
fn rent_m_sn() -> f64;

#[test]
fn a_pivot_needs_one_carrier_in_each_group() {
    assert_eq!(of("rent_m_sn"), [900.0, 400.0, 900.0, 0.0, 0.0]);
    let two = families().with("is_tenant", [true, true, true, false, false]);
    refused("rent_m_sn", &two, &["is_tenant", "2 members", &(1_i64 << 60).to_string()]);
    let none = families().with("is_tenant", [true, false, false, false, false]);
    refused("rent_m_sn", &none, &["0 members", "`hh_id` 2"]);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn rural_wages_m_sn(wage_m_sn: f64, is_rural_hh: bool) -> f64 {
    wage_m_sn * is_rural_hh
}

#[test]
fn another_groups_column_must_not_differ_within_the_group() {
    let together = families().with("is_rural_hh", [true, false, true, true, true]);
    let wages = numbers(&model().at(day("2025-01-01")), "rural_wages_m_sn", &together);
    assert_eq!(wages, [5000.0, 0.0, 5000.0, 100.0, -40.0]);
    let apart = together.with("p_id_partner", [3, 70, -1, -1, -1]);
    refused("rural_wages_m_sn", &apart, &["is_rural_hh", "`sn_id` 3", "rural_wages_m_sn"]);
}

#[test]
fn a_groups_own_column_must_not_differ_within_it() {
    let data = families().with("rent_m_hh", [900, 400, 900, 901, 900]);
    let Error::Data(fault) = refused("rent_y_hh", &data, &["900", "901"]) else { panic!() };
    assert_eq!(
        (fault.column.as_str(), fault.other_row, fault.row),
        ("rent_m_hh", Some(0), Some(3))
    );
}

#[policy_function(unit = CURRENCY_FLOW)]
fn bonus_m(wage_m: f64) -> f64 {
    wage_m / 10
}

#[policy_function(unit = CURRENCY_FLOW)]
fn bonus_y(wage_y: f64) -> f64 {
    wage_y / 5
}

#[policy_function(unit = CURRENCY_FLOW)]
fn levy_m(wage_m: f64) -> f64 {
    wage_m
}

#[policy_function(unit = CURRENCY_FLOW)]
fn levy_m_hh(rent_m_hh: f64) -> f64 {
    rent_m_hh
}

#[test]
fn a_written_node_wins_then_the_nearer_source_and_a_tie_is_an_error() {
    assert_eq!(of("bonus_y")[1], 2400.0);
    assert_eq!(of("bonus_y_hh")[1], 2400.0);
    assert_eq!(of("levy_y_hh")[1], 4800.0);
    assert_eq!(of("levy_y_sn")[1], 12_000.0);
    refused("bonus_w", &families(), &["`bonus_y`, `bonus_m`", "write `bonus_w` out"]);
}

#[test]
fn stocks_totals_and_ids_have_no_more_variants() {
    for name in ["age_m", "is_child_y", "rent_m_hh_sn", "p_id_partner_hh", "hh_id_sn"] {
        refused(name, &families(), &["no node"]);
    }
    refused("wag_y_hh", &families(), &["did you mean `wage_y_hh`"]);
}

#[policy_function(unit = DIMENSIONLESS, verify_units = false)]
fn rank(wage_m: &[f64]) -> Vec<i64> {
    wage_m.iter().map(|own| wage_m.iter().filter(|other| *other < own).count() as i64).collect()
}

#[policy_function(unit = DIMENSIONLESS, verify_units = false)]
fn too_short(wage_m: &[f64]) -> Vec<f64> {
    wage_m[1..].to_vec()
}

#[test]
fn a_body_may_take_whole_columns() {
    assert_eq!(of("rank"), [4.0, 2.0, 3.0, 1.0, 0.0]);
    refused("too_short", &families(), &["`too_short`", "4 values for 5 persons"]);
    let opt_outs = model().check().unwrap().opt_outs;
    assert_eq!(
        opt_outs.iter().map(|it| it.function.as_str()).collect::<Vec<_>>(),
        ["rank", "too_short"]
    );
}
