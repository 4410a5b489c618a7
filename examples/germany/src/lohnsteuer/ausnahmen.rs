//! Where a change in the law reached wage tax later than it reached the year's income tax.
//!
//! In 2015 and 2024 the tariff and the allowances were raised in the course of the year. Employers
//! kept to the old law until November and made up for it in December (Nachholung).

use units_core::prelude::*;
use units_macros::*;

use super::{
    altersentlastungsbetrag_y, auf_cent_m, auf_euro_aufwärts_y, betrag_m, betrag_soli_m,
    betrag_soli_y, betrag_y, bisherige_grenze_mindestsatz_y, bisheriger_entlastungsbetrag_y,
    bisheriger_freibetrag_je_kind_y, bisheriger_tarif_y, freibetrag_je_kind_y,
    grenze_mindestsatz_y, jahresarbeitslohn_y, jahreslohnsteuer_y, jahreszuschlag_y,
    satz_pflegeversicherung,
};
use crate::einkommensteuer::abzüge::{
    alleinerziehendenfreibetrag_basis_y, altersentlastung_höchstbetrag_y, altersentlastung_satz,
    erhält_altersentlastung,
};
use crate::einkommensteuer::tarif_y;
use crate::geburtsjahr;
use crate::sozialversicherung::pflege::beitrag::{
    beitragssatz, beitragssatz_arbeitgeber, beitragssatz_jahresanfang, beitragszuschlag,
    zuschlag_kinderlos, zuschlag_kinderlos_jahresanfang,
};

/// The year's tax by the law as it stood when the year began.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 52 Abs. 32a Satz 1 EStG")]
fn steuer_bisherigen_rechts_y(
    #[given(
        tarif_y = bisheriger_tarif_y,
        grenze_mindestsatz_y = bisherige_grenze_mindestsatz_y,
        alleinerziehendenfreibetrag_basis_y = bisheriger_entlastungsbetrag_y
    )]
    jahreslohnsteuer_y: f64,
) -> f64 {
    jahreslohnsteuer_y
}

/// The year's surcharge by the law as it stood when the year began.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 6 Abs. 14 und 25 SolzG 1995")]
fn zuschlag_bisherigen_rechts_y(
    #[given(
        tarif_y = bisheriger_tarif_y,
        grenze_mindestsatz_y = bisherige_grenze_mindestsatz_y,
        alleinerziehendenfreibetrag_basis_y = bisheriger_entlastungsbetrag_y,
        freibetrag_je_kind_y = bisheriger_freibetrag_je_kind_y
    )]
    jahreszuschlag_y: f64,
) -> f64 {
    jahreszuschlag_y
}

/// The new amount, less what eleven months took too much. Nothing is paid out.
#[unit_function]
fn nachholung(neu: f64, bisher: f64) -> f64 {
    (neu - 11 * (bisher - neu)).max(0.0)
}

// 2015

/// Wage tax until November 2015: by the old law.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_y,
    from = "2015-01-01",
    to = "2015-11-30",
    reference = "§ 52 Abs. 32a Satz 1 EStG a. F."
)]
fn betrag_bis_november_2015_y(steuer_bisherigen_rechts_y: f64) -> f64 {
    steuer_bisherigen_rechts_y
}

/// The surcharge until November 2015: by the old law.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_soli_y,
    from = "2015-01-01",
    to = "2015-11-30",
    reference = "§ 6 Abs. 14 Satz 1 SolzG 1995"
)]
fn betrag_soli_bis_november_2015_y(zuschlag_bisherigen_rechts_y: f64) -> f64 {
    zuschlag_bisherigen_rechts_y
}

/// Wage tax in December 2015, which makes up for the months before.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_m,
    from = "2015-12-01",
    to = "2015-12-31",
    reference = "§ 52 Abs. 32a Satz 2 EStG a. F."
)]
fn betrag_im_dezember_2015_m(
    betrag_y: f64,
    steuer_bisherigen_rechts_y: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(nachholung(betrag_y, steuer_bisherigen_rechts_y).per_month())
}

/// The surcharge in December 2015, which makes up for the months before.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_soli_m,
    from = "2015-12-01",
    to = "2015-12-31",
    reference = "§ 6 Abs. 14 Satz 2 SolzG 1995"
)]
fn betrag_soli_im_dezember_2015_m(
    betrag_soli_y: f64,
    zuschlag_bisherigen_rechts_y: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(nachholung(betrag_soli_y, zuschlag_bisherigen_rechts_y).per_month())
}

// 2022

/// The allowances for a child in 2022. They were raised in December, for the assessment only.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = freibetrag_je_kind_y,
    from = "2022-01-01",
    to = "2022-12-31",
    reference = "§ 52 Abs. 32 Satz 5 EStG"
)]
fn freibetrag_je_kind_2022_y(#[shift(years = -1)] freibetrag_je_kind_y: f64) -> f64 {
    freibetrag_je_kind_y
}

// 2023

/// The rate for care insurance in a month of late 2023: the new one, but not yet reduced for children.
#[policy_function(unit = DIMENSIONLESS, from = "2023-07-01", to = "2023-12-31", reference = "Programmablaufplan ab Juli 2023")]
fn satz_pflegeversicherung_im_monat(
    beitragssatz: f64,
    beitragssatz_arbeitgeber: f64,
    beitragszuschlag: f64,
) -> f64 {
    beitragssatz - beitragssatz_arbeitgeber + beitragszuschlag
}

/// The rate for care insurance for the whole of 2023, of which half had the rise of 1 July.
#[policy_function(
    unit = DIMENSIONLESS,
    overrides = satz_pflegeversicherung,
    from = "2023-07-01",
    to = "2023-12-31",
    reference = "Programmablaufplan ab Juli 2023"
)]
fn satz_pflegeversicherung_2023(
    satz_pflegeversicherung_im_monat: f64,
    #[given(beitragssatz = beitragssatz_jahresanfang, zuschlag_kinderlos = zuschlag_kinderlos_jahresanfang)]
    #[bind(satz_pflegeversicherung_im_monat)]
    satz_bis_juni: f64,
) -> f64 {
    (satz_bis_juni + satz_pflegeversicherung_im_monat) / 2
}

/// Wage tax in a month of late 2023, with that month's rate for care insurance.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_m,
    from = "2023-07-01",
    to = "2023-12-31",
    reference = "Programmablaufplan ab Juli 2023"
)]
fn betrag_ab_juli_2023_m(
    #[given(satz_pflegeversicherung = satz_pflegeversicherung_im_monat)] betrag_y: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(betrag_y.per_month())
}

/// The surcharge in a month of late 2023, with that month's rate for care insurance.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_soli_m,
    from = "2023-07-01",
    to = "2023-12-31",
    reference = "Programmablaufplan ab Juli 2023"
)]
fn betrag_soli_ab_juli_2023_m(
    #[given(satz_pflegeversicherung = satz_pflegeversicherung_im_monat)] betrag_soli_y: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(betrag_soli_y.per_month())
}

/// Relief for the old in 2023 and 2024. Its slower phase-out reached wage tax only in 2025.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = altersentlastungsbetrag_y,
    from = "2023-01-01",
    to = "2024-12-31",
    when = erhält_altersentlastung,
    reference = "§ 52 Abs. 26a EStG"
)]
fn altersentlastungsbetrag_bisherigen_rechts_y(
    jahresarbeitslohn_y: f64,
    geburtsjahr: i64,
    #[shift(years = -2)] altersentlastung_satz: Schedule,
    #[shift(years = -2)] altersentlastung_höchstbetrag_y: Schedule,
    auf_euro_aufwärts_y: Rounding,
) -> f64 {
    auf_euro_aufwärts_y
        .apply(altersentlastung_satz.at_clamped(geburtsjahr) * jahresarbeitslohn_y)
        .min(altersentlastung_höchstbetrag_y.at_clamped(geburtsjahr))
}

// 2024

/// Wage tax until November 2024: by the old law.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_y,
    from = "2024-01-01",
    to = "2024-11-30",
    reference = "§ 52 Abs. 32a Satz 1 EStG"
)]
fn betrag_bis_november_2024_y(steuer_bisherigen_rechts_y: f64) -> f64 {
    steuer_bisherigen_rechts_y
}

/// The surcharge until November 2024: by the old law.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_soli_y,
    from = "2024-01-01",
    to = "2024-11-30",
    reference = "§ 6 Abs. 25 Satz 1 SolzG 1995"
)]
fn betrag_soli_bis_november_2024_y(zuschlag_bisherigen_rechts_y: f64) -> f64 {
    zuschlag_bisherigen_rechts_y
}

/// Wage tax in December 2024, which makes up for the months before.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_m,
    from = "2024-12-01",
    to = "2024-12-31",
    reference = "§ 52 Abs. 32a Satz 2 EStG"
)]
fn betrag_im_dezember_2024_m(
    betrag_y: f64,
    steuer_bisherigen_rechts_y: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(nachholung(betrag_y, steuer_bisherigen_rechts_y).per_month())
}

/// The surcharge in December 2024, which makes up for the months before.
#[policy_function(
    unit = CURRENCY_FLOW,
    overrides = betrag_soli_m,
    from = "2024-12-01",
    to = "2024-12-31",
    reference = "§ 6 Abs. 25 Satz 2 SolzG 1995"
)]
fn betrag_soli_im_dezember_2024_m(
    betrag_soli_y: f64,
    zuschlag_bisherigen_rechts_y: f64,
    auf_cent_m: Rounding,
) -> f64 {
    auf_cent_m.apply(nachholung(betrag_soli_y, zuschlag_bisherigen_rechts_y).per_month())
}
