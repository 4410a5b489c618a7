//! The rates of health insurance, and who has borne which part of them.

use units_core::prelude::*;
use units_macros::*;

namespace!(sozialversicherung::kranken::beitrag);

/// The whole rate: the general rate and the fund's additional rate.
#[policy_function(unit = DIMENSIONLESS, from = "2009-01-01", reference = "§§ 241, 242 SGB V")]
fn beitragssatz(allgemeiner_beitragssatz: f64, zusatzbeitragssatz: f64) -> f64 {
    allgemeiner_beitragssatz + zusatzbeitragssatz
}

/// The whole rate while the members' special rate came on top of the general one.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz,
    from = "2005-07-01",
    to = "2008-12-31",
    reference = "§§ 241, 241a SGB V a. F."
)]
fn beitragssatz_mit_sonderbeitrag(allgemeiner_beitragssatz: f64, sonderbeitragssatz: f64) -> f64 {
    allgemeiner_beitragssatz + sonderbeitragssatz
}

/// The whole rate while there was only the general one.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz,
    to = "2005-06-30",
    reference = "§ 241 SGB V a. F."
)]
fn beitragssatz_ohne_zuschläge(allgemeiner_beitragssatz: f64) -> f64 {
    allgemeiner_beitragssatz
}

/// The employer's rate: half of the whole.
#[policy_function(unit = DIMENSIONLESS, from = "2019-01-01", reference = "§ 249 Abs. 1 SGB V")]
fn beitragssatz_arbeitgeber(beitragssatz: f64) -> f64 {
    beitragssatz / 2
}

/// The employer's rate while members bore the additional rate alone.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz_arbeitgeber,
    from = "2015-01-01",
    to = "2018-12-31",
    reference = "§ 249 Abs. 1 SGB V a. F."
)]
fn beitragssatz_arbeitgeber_ohne_zusatzbeitrag(allgemeiner_beitragssatz: f64) -> f64 {
    allgemeiner_beitragssatz / 2
}

/// The employer's rate while members bore 0.9 points of the general rate alone.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz_arbeitgeber,
    from = "2009-01-01",
    to = "2014-12-31",
    reference = "§ 249 Abs. 1 SGB V a. F."
)]
fn beitragssatz_arbeitgeber_ohne_sonderbeitrag(
    allgemeiner_beitragssatz: f64,
    sonderbeitragssatz: f64,
) -> f64 {
    (allgemeiner_beitragssatz - sonderbeitragssatz) / 2
}

/// The employer's rate while each fund set its own general rate: half of that.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz_arbeitgeber,
    to = "2008-12-31",
    reference = "§ 249 Abs. 1 SGB V a. F."
)]
fn beitragssatz_arbeitgeber_nach_satzung(allgemeiner_beitragssatz: f64) -> f64 {
    allgemeiner_beitragssatz / 2
}

/// The rate that an employee bears on the wage, and a pensioner on the statutory pension.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 249 Abs. 1, § 249a SGB V")]
fn beitragssatz_versicherter(beitragssatz: f64, beitragssatz_arbeitgeber: f64) -> f64 {
    beitragssatz - beitragssatz_arbeitgeber
}

/// The part of the additional rate that an employee bears: half.
#[policy_function(unit = DIMENSIONLESS, from = "2019-01-01", reference = "§ 249 Abs. 1 SGB V")]
fn zusatzbeitragssatz_versicherter(zusatzbeitragssatz: f64) -> f64 {
    zusatzbeitragssatz / 2
}

/// The part of the additional rate that an employee bore: all of it.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = zusatzbeitragssatz_versicherter,
    from = "2015-01-01",
    to = "2018-12-31",
    reference = "§ 249 Abs. 1 SGB V a. F."
)]
fn ganzer_zusatzbeitragssatz(zusatzbeitragssatz: f64) -> f64 {
    zusatzbeitragssatz
}

/// The rate on company and professional pensions: the whole one.
#[policy_function(unit = DIMENSIONLESS, from = "2004-01-01", reference = "§ 248 SGB V")]
fn beitragssatz_versorgungsbezüge(beitragssatz: f64) -> f64 {
    beitragssatz
}

/// The rate on company and professional pensions while it was halved.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz_versorgungsbezüge,
    to = "2003-12-31",
    reference = "§ 248 SGB V a. F."
)]
fn halber_beitragssatz_versorgungsbezüge(beitragssatz: f64) -> f64 {
    beitragssatz / 2
}

/// The rate of the self-employed, who have no claim to sick pay.
#[policy_function(unit = DIMENSIONLESS, from = "2009-01-01", reference = "§§ 242, 243 SGB V")]
fn beitragssatz_selbstständige(ermäßigter_beitragssatz: f64, zusatzbeitragssatz: f64) -> f64 {
    ermäßigter_beitragssatz + zusatzbeitragssatz
}

/// The rate of the self-employed while they were insured with sick pay at the fund's own rate.
#[policy_function(
    unit = DIMENSIONLESS,
    implements = beitragssatz_selbstständige,
    to = "2008-12-31",
    reference = "§ 241 SGB V a. F."
)]
fn beitragssatz_selbstständige_mit_krankengeld(beitragssatz: f64) -> f64 {
    beitragssatz
}
