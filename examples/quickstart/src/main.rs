//! The law of an invented country: a flat tax and a minimum income.

use units_core::prelude::*;
use units_macros::*;

model!();

/// The household that the person lives in.
#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

/// Gross wage.
#[policy_input(unit = CURRENCY_FLOW, min = 0)]
fn wage_m() -> f64;

/// § 1: the yearly wage above the allowance is taxed at a flat rate.
#[policy_function(unit = CURRENCY_FLOW)]
fn tax_y(wage_y: f64, allowance_y: f64, tax_rate: f64) -> f64 {
    (wage_y - allowance_y).max(0.0) * tax_rate
}

/// The number of persons in the household.
#[aggregate(count)]
fn persons_hh() -> i64;

/// § 2: a household's net wage is topped up to a minimum for each member.
#[policy_function(unit = CURRENCY_FLOW)]
fn benefit_m_hh(wage_m_hh: f64, tax_m_hh: f64, persons_hh: i64, minimum_m: f64) -> f64 {
    (minimum_m * persons_hh - (wage_m_hh - tax_m_hh)).max(0.0)
}

fn main() -> std::process::ExitCode {
    units_core::cli::main(model())
}
