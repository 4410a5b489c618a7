//! A small welfare state, and people who live in it.

use units_core::{Column, Model, Run, Table};
use units_macros::*;

model!(income = net_m_hh, scale = members_hh, revenues = [duty_m_hh], spending = [child_grant_m]);

#[policy_input(unit = YEARS)]
fn age() -> i64;

#[policy_input(unit = CALENDAR_YEAR)]
fn birth_year() -> i64;

#[policy_input(unit = CALENDAR_MONTH)]
fn moved_in() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn p_id_partner() -> i64;

#[policy_input(unit = CURRENCY_FLOW)]
fn wage_m() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn rent_m_hh() -> f64;

#[aggregate(count)]
fn members_hh() -> i64;

/// A duty on the household's wages.
#[policy_function(unit = CURRENCY_FLOW)]
fn duty_m_hh(wage_m_hh: f64, rate: f64) -> f64 {
    wage_m_hh * rate
}

/// A grant <b>for</b> each child.
#[policy_function(unit = CURRENCY_FLOW)]
fn child_grant_m(age: i64, basic_amount_m: f64) -> f64 {
    if age < with_unit(18, YEARS) { basic_amount_m } else { 0.0 }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn net_m_hh(wage_m_hh: f64, duty_m_hh: f64, child_grant_m_hh: f64) -> f64 {
    wage_m_hh - duty_m_hh + child_grant_m_hh
}

#[policy_function(unit = COUNT)]
fn jobs(wage_m: f64) -> f64 {
    if wage_m > 0.0 { 1.0 } else { 0.0 }
}

#[policy_function(unit = DIMENSIONLESS)]
fn is_retired(age: i64, retirement_age: i64) -> bool {
    age >= retirement_age
}

/// A small job is free, and any other pays on the whole wage.
#[policy_function(unit = CURRENCY_FLOW)]
fn take_home_m(wage_m: f64, basic_amount_m: f64, rate: f64) -> f64 {
    if wage_m <= basic_amount_m { wage_m } else { wage_m * (1 - rate) }
}

#[policy_function(unit = CURRENCY_FLOW)]
fn left_m_hh(net_m_hh: f64, rent_m_hh: f64) -> f64 {
    net_m_hh - rent_m_hh
}

#[policy_function(unit = CURRENCY_FLOW)]
fn lead_m(wage_m: f64, #[join(wage_m, via = p_id_partner, default = 0.0)] partner_m: f64) -> f64 {
    wage_m - partner_m
}

/// Zero but for binary noise, whatever the rate is.
#[policy_function(unit = CURRENCY_FLOW)]
fn rest_m(wage_m: f64, rate: f64) -> f64 {
    wage_m * (1 + rate) - wage_m * rate - wage_m
}

pub fn today(model: &Model) -> Run<'_> {
    model.at("2025-01-01".parse().unwrap())
}

/// A family of three, whose members have different weights, and two who live alone.
pub fn village() -> Table {
    Table::new()
        .with("p_id", [1, 4, 2, 3, 5])
        .with("hh_id", [1, 2, 1, 1, 3])
        .with("age", [40, 70, 38, 5, 30])
        .with("wage_m", [3000.0, 400.0, 1000.0, 0.0, 8000.0])
        .with("w", [10.0, 30.0, 20.0, 30.0, 10.0])
        .with("region", ["north", "=south", "north", "north", "<script>alert(1)</script>"])
}

/// So many households, whose members stand together.
pub fn country(households: i64) -> Table {
    let mut random = fastrand::Rng::with_seed(18);
    let (mut hh_ids, mut ages, mut wages, mut weights, mut regions) =
        (vec![], vec![], vec![], vec![], vec![]);
    for household in 0..households {
        let (weight, region) = (100.0 + 900.0 * random.f64(), random.i64(1..=3));
        for member in 0..random.usize(1..=4) {
            hh_ids.push(household);
            ages.push(if member < 2 { random.i64(18..80) } else { random.i64(0..18) });
            wages.push(if member < 2 && random.f64() < 0.8 {
                6000.0 * random.f64().powi(2)
            } else {
                0.0
            });
            weights.push(weight);
            regions.push(region);
        }
    }
    Table::new()
        .with("p_id", (0..ages.len() as i64).collect::<Vec<_>>())
        .with("hh_id", hh_ids)
        .with("age", ages)
        .with("wage_m", wages)
        .with("w", weights)
        .with("region", regions)
}

/// A table of numbers with its rows in another order.
pub fn shuffled(table: &Table) -> Table {
    let mut rows: Vec<_> = (0..table.rows()).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut rows);
    table.columns().fold(Table::new(), |table, (name, column)| match column {
        Column::Floats(values) => {
            table.with(name, Vec::from_iter(rows.iter().map(|&row| values[row])))
        }
        other => {
            table.with(name, Vec::from_iter(rows.iter().map(|&row| other.wholes().unwrap()[row])))
        }
    })
}

pub fn as_csv(table: &Table) -> std::io::Cursor<String> {
    let line = |cell: &dyn Fn(&str, &Column) -> String| {
        table.columns().map(|(name, column)| cell(name, column)).collect::<Vec<_>>().join(",")
            + "\n"
    };
    let rows = (0..table.rows()).map(|row| line(&|_, column| column.get(row).unwrap().to_string()));
    std::io::Cursor::new([line(&|name, _| name.to_owned())].into_iter().chain(rows).collect())
}
