//! The engine's short cuts give what the plain way gives: for a rare condition, for a parameter that
//! is the same for all, and for families that stand together.

use fastrand::Rng;
use units_core::{Error, Table, prelude::*};
use units_macros::*;

use crate::statute::adult_age;
use crate::{day, numbers, refusal};

model!();

const PERSONS: usize = 5_000;

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn applies() -> bool;

#[policy_input(unit = DIMENSIONLESS)]
fn is_urgent() -> bool;

#[policy_input(unit = CURRENCY_FLOW)]
fn wage_m() -> f64;

#[policy_input(unit = YEARS)]
fn age() -> i64;

#[policy_input(unit = COUNT)]
fn rooms() -> i64;

#[policy_function(unit = CURRENCY_FLOW, when = applies)]
fn grant_m(wage_m: f64, rooms: i64, is_urgent: bool, age: i64, adult_age: i64) -> f64 {
    if is_urgent && age >= adult_age { wage_m / rooms } else { 0.5 * wage_m }
}

#[policy_function(unit = COUNT, when = applies)]
fn spare_rooms(rooms: i64) -> i64 {
    7 % rooms
}

#[policy_function(unit = DIMENSIONLESS, when = applies)]
fn is_heard(is_urgent: bool) -> bool {
    !is_urgent
}

#[policy_function(unit = CURRENCY_FLOW)]
fn capped_m(grant_m: f64, wage_m: f64) -> f64 {
    grant_m.min(wage_m)
}

#[policy_function(unit = YEARS)]
fn adult_years(age: i64, adult_age: i64) -> i64 {
    age - adult_age
}

fn column<T>(cell: impl FnMut(usize) -> T) -> Vec<T> {
    (0..PERSONS).map(cell).collect()
}

/// The condition holds for so many in a hundred. Nobody else has a room, so a body would fail there.
fn population(percent: u8) -> (Table, Vec<bool>) {
    let mut random = Rng::with_seed(percent.into());
    let holds = column(|_| random.u8(..100) < percent);
    let table = Table::new()
        .with("p_id", column(|row| row as i64))
        .with("applies", holds.clone())
        .with("is_urgent", column(|row| row % 3 == 0))
        .with("wage_m", column(|row| row as f64 + 1.0))
        .with("age", column(|row| row as i64 % 50))
        .with("rooms", column(|row| if holds[row] { 1 + row as i64 % 4 } else { 0 }));
    (table, holds)
}

#[test]
fn a_condition_gives_the_same_however_rarely_it_holds() {
    let model = model();
    let run = model.at(day("2025-01-01"));
    for percent in [0, 1, 10, 25, 60, 100] {
        let (table, holds) = population(percent);
        let expect = |target, value: fn(usize) -> f64| {
            let expected = column(|row| if holds[row] { value(row) } else { 0.0 });
            assert!(numbers(&run, target, &table) == expected, "{target} for {percent} %");
        };
        expect("grant_m", |row| {
            let divisor = if row % 3 == 0 && row % 50 >= 18 { 1 + row % 4 } else { 2 };
            (row + 1) as f64 / divisor as f64
        });
        expect("spare_rooms", |row| (7 % (1 + row % 4)) as f64);
        expect("is_heard", |row| f64::from(row % 3 != 0));
    }
}

#[test]
fn a_fault_under_a_rare_condition_names_its_person() {
    let model = model();
    let run = model.at(day("2025-01-01"));
    let (table, mut holds) = population(2);
    let person = (3_000..).find(|&row| !holds[row] && row % 3 == 0 && row % 50 >= 18).unwrap();
    holds[person] = true;
    let table = table.with("applies", holds);
    let no_wages = table.clone().with("wage_m", vec![0.0; PERSONS]);
    for (target, table, cause) in [
        ("spare_rooms", &table, "divided by zero"),
        ("grant_m", &table, "must be finite"),
        ("capped_m", &no_wages, "NaN"),
    ] {
        let error = refusal(&run, target, table, &[cause]);
        assert!(matches!(error, Error::Formula { p_id, .. } if p_id == Some(person as i64)));
    }
    // An infinite amount on the way is no fault.
    assert_eq!(numbers(&run, "capped_m", &table)[person], person as f64 + 1.0);
}

#[test]
fn a_column_in_place_of_a_parameter_is_read_row_by_row() {
    let table = population(0).0.with("statute__adult_age", column(|row| 16 + row as i64 % 5));
    let years = numbers(&model().at(day("2025-01-01")), "adult_years", &table);
    assert!(years == column(|row| (row % 50) as f64 - (16 + row % 5) as f64));
}

#[test]
fn households_of_any_size_and_spread_have_their_sums() {
    let households: [fn(usize) -> usize; 5] = [
        |row| row / 3,
        |row| row / 65,
        |row| row / 1_500,
        // Two households take turns; then each overlaps with the next, so that no cut parts them.
        |row| row / 10 * 2 + row % 2,
        |row| (row + 8 * (row % 2)) / 10,
    ];
    let model = model();
    for household in households {
        let table = population(0).0.with("hh_id", column(|row| household(row) as i64));
        let mut sums = vec![0.0; PERSONS];
        (0..PERSONS).for_each(|row| sums[household(row)] += row as f64 + 1.0);
        let computed = numbers(&model.at(day("2025-01-01")), "wage_m_hh", &table);
        assert!(computed == column(|row| sums[household(row)]));
    }
}

#[policy_function(unit = DIMENSIONLESS)]
fn square(hh_id: i64) -> i64 {
    hh_id * hh_id
}

#[test]
fn a_large_whole_number_is_neither_cut_nor_left_to_overflow() {
    let model = model();
    let run = model.at(day("2025-01-01")).target("square");
    let data = |large: i64| {
        let ids = column(|row| if row == 3_000 { large } else { 2 });
        Table::new().with("p_id", column(|row| row as i64)).with("hh_id", ids)
    };
    for large in [(1 << 31) - 1, 1 << 31, 3_000_000_000] {
        let squares = run.compute(&data(large)).unwrap();
        assert_eq!(squares["square"].wholes().unwrap()[2_999..3_002], [4, large * large, 4]);
    }
    refusal(&run, "square", &data(1 << 32), &["3000", "overflowed"]);
}
