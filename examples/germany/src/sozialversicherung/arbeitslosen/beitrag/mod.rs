//! Contributions to unemployment insurance. Its ceiling is that of pension insurance.

use units_core::prelude::*;
use units_macros::*;

use crate::sozialversicherung::rente::altersrente::regelaltersrente::altersgrenze_erreicht;
use crate::sozialversicherung::rente::beitrag::beitragsbemessungsgrenze_m;
use crate::sozialversicherung::{
    arbeitsentgelt_m, bemessungsentgelt_arbeitnehmer_m, bemessungsentgelt_m, halber_beitrag,
    rundung_m,
};

namespace!(sozialversicherung::arbeitslosen::beitrag);

/// The whole contribution on the wage: twice the rounded half.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 341 SGB III, § 2 Abs. 1 und 2 BVV")]
fn gesamtbeitrag_m(
    bemessungsentgelt_m: f64,
    beitragsbemessungsgrenze_m: f64,
    beitragssatz: f64,
    rundung_m: Rounding,
) -> f64 {
    2 * halber_beitrag(bemessungsentgelt_m, beitragsbemessungsgrenze_m, beitragssatz, rundung_m)
}

/// The employee's share: half the rate on the employee's liable wage.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2022-10-01",
    reference = "§ 346 Abs. 1 und 1a SGB III"
)]
fn arbeitnehmeranteil_m(
    #[bind(bemessungsentgelt_arbeitnehmer_m)] entgelt_m: f64,
    beitragsbemessungsgrenze_m: f64,
    beitragssatz: f64,
    rundung_m: Rounding,
) -> f64 {
    halber_beitrag(entgelt_m, beitragsbemessungsgrenze_m, beitragssatz, rundung_m)
}

/// The employee's share: what is left when the employer has paid half the rate on the full wage.
#[policy_function(
    unit = CURRENCY_FLOW,
    implements = arbeitnehmeranteil_m,
    to = "2022-09-30",
    reference = "§ 346 Abs. 1 und 1a SGB III a. F."
)]
fn arbeitnehmeranteil_als_rest_m(
    gesamtbeitrag_m: f64,
    arbeitsentgelt_m: f64,
    beitragsbemessungsgrenze_m: f64,
    beitragssatz: f64,
    rundung_m: Rounding,
) -> f64 {
    gesamtbeitrag_m
        - halber_beitrag(arbeitsentgelt_m, beitragsbemessungsgrenze_m, beitragssatz, rundung_m)
}

/// The insured person's contribution to unemployment insurance.
///
/// It ends at the standard retirement age.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 346 Abs. 1, § 28 Abs. 1 Nr. 1 SGB III")]
fn betrag_versicherter_m(arbeitnehmeranteil_m: f64, altersgrenze_erreicht: bool) -> f64 {
    if altersgrenze_erreicht { 0.0 } else { arbeitnehmeranteil_m }
}

/// The employer's contribution to unemployment insurance.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 346 Abs. 1, 1a und 3 SGB III")]
fn betrag_arbeitgeber_m(
    gesamtbeitrag_m: f64,
    arbeitnehmeranteil_m: f64,
    altersgrenze_erreicht: bool,
    arbeitgeberanteil_nach_altersgrenze: bool,
) -> f64 {
    if altersgrenze_erreicht && !arbeitgeberanteil_nach_altersgrenze {
        return 0.0;
    }
    gesamtbeitrag_m - arbeitnehmeranteil_m
}
