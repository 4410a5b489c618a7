//! The law of Norland, an invented country.

use units_macros::*;

mod benefit;
mod tax;

model!();

/// The household that the person lives in.
#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

/// Age in whole years.
#[policy_input(unit = YEARS, min = 0)]
fn age() -> i64;

/// Gross wage.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0)]
fn wage_m() -> f64;

/// What the household has to live on.
#[policy_function(unit = CURRENCY_FLOW)]
fn net_m_hh(wage_m_hh: f64, tax__amount_m_hh: f64, benefit__amount_m_hh: f64) -> f64 {
    wage_m_hh - tax__amount_m_hh + benefit__amount_m_hh
}

fn main() -> std::process::ExitCode {
    units_core::cli::main(model())
}
