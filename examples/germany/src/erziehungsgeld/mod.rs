//! Child-raising benefit for children born up to 2006, §§ 1 to 6 BErzGG, from 2004 to 2008.
//!
//! The rules follow the act's wording of 2001, not that of 2004. The figures of 2004 are from the reports
//! on the change by Stiftung Warentest and the IWW Institut.

use units_core::prelude::*;
use units_macros::*;

use crate::familie::{anzahl_kinder_im_haushalt_1, anzahl_kinder_im_haushalt_2, p_id_partner};
use crate::{alter_monate, arbeitsstunden_w, geburtsjahr};

namespace!(erziehungsgeld);

/// The parent to whom the benefit for this child is paid.
#[policy_input(unit = DIMENSIONLESS, default = -1, reference = "§ 3 BErzGG")]
fn p_id_empfänger() -> i64;

/// Whether the parents chose the Budget for this child: more money, for one year in place of two.
#[policy_input(unit = DIMENSIONLESS, default = false, reference = "§ 5 Abs. 1 BErzGG")]
fn budgetsatz() -> bool;

/// Last year's wage less its costs. It is zero for a parent who has stopped working.
#[policy_input(unit = CURRENCY_FLOW, default = 0.0, reference = "§ 6 BErzGG")]
fn bruttolohn_vorjahr_nach_abzug_werbungskosten_y() -> f64;

/// The income of a parent and their partner, after a flat deduction.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 6 BErzGG")]
fn einkommen_y(
    #[bind(bruttolohn_vorjahr_nach_abzug_werbungskosten_y)] eigenes_y: f64,
    #[join(bruttolohn_vorjahr_nach_abzug_werbungskosten_y, via = p_id_partner, default = 0.0)]
    des_partners_y: f64,
    pauschaler_abzug: f64,
) -> f64 {
    (eigenes_y.max(0.0) + des_partners_y.max(0.0)) * (1 - pauschaler_abzug)
}

/// What a parent's further children add to each income limit.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 5 BErzGG")]
fn kinderzuschlag_y(
    anzahl_kinder_im_haushalt_1: i64,
    anzahl_kinder_im_haushalt_2: i64,
    zuschlag_je_weiteres_kind_y: f64,
) -> f64 {
    (anzahl_kinder_im_haushalt_1 + anzahl_kinder_im_haushalt_2 - 1).max(0)
        * zuschlag_je_weiteres_kind_y
}

/// Whether the child is in the first months, in which the benefit is all or nothing.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 5 BErzGG")]
fn in_den_ersten_monaten(alter_monate: f64, lebensmonate: Dict) -> bool {
    alter_monate < lebensmonate.ohne_minderung
}

/// The limit on the parents' income for this child.
#[policy_function(unit = CURRENCY_FLOW, reference = "§ 5 BErzGG")]
fn einkommensgrenze_y(
    #[join(p_id_partner, via = p_id_empfänger, default = -1)] partner_des_elternteils: i64,
    #[join(kinderzuschlag_y, via = p_id_empfänger, default = 0.0)] zuschlag_y: f64,
    in_den_ersten_monaten: bool,
    budgetsatz: bool,
    #[bind(einkommensgrenzen_y)] grenzen_y: Dict,
) -> f64 {
    let (allein, paar) = if !in_den_ersten_monaten {
        (grenzen_y.später.allein, grenzen_y.später.paar)
    } else if budgetsatz {
        (grenzen_y.anfangs_budget.allein, grenzen_y.anfangs_budget.paar)
    } else {
        (grenzen_y.anfangs.allein, grenzen_y.anfangs.paar)
    };
    zuschlag_y + if partner_des_elternteils >= 0 { paar } else { allein }
}

/// Whether the child is young enough, and was born before parental benefit took over.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 5 Abs. 1 BErzGG, § 27 Abs. 1 BEEG a. F.")]
fn ist_leistungsbegründendes_kind(
    alter_monate: f64,
    budgetsatz: bool,
    lebensmonate: Dict,
    geburtsjahr: i64,
    letzter_jahrgang: i64,
) -> bool {
    let dauer = if budgetsatz { lebensmonate.budget } else { lebensmonate.regelbetrag };
    alter_monate < dauer && geburtsjahr <= letzter_jahrgang
}

/// The benefit for this child.
///
/// From the seventh month on, each month loses a share of the year's income above the limit.
#[policy_function(unit = CURRENCY_FLOW, when = ist_leistungsbegründendes_kind, reference = "§ 5 BErzGG")]
fn anspruchshöhe_kind_m(
    #[join(einkommen_y, via = p_id_empfänger, default = 0.0)] einkommen_der_eltern_y: f64,
    einkommensgrenze_y: f64,
    in_den_ersten_monaten: bool,
    budgetsatz: bool,
    beträge_m: Dict,
    minderung_m: Dict,
    rundung_m: Rounding,
) -> f64 {
    let voll = if budgetsatz { beträge_m.budget } else { beträge_m.regelbetrag };
    let überschuss = (einkommen_der_eltern_y - einkommensgrenze_y).max(0.0) * with_unit(1, YEARS);
    if in_den_ersten_monaten {
        return if überschuss > 0.0 { 0.0 } else { voll };
    }
    let satz = if budgetsatz { minderung_m.budget } else { minderung_m.regelbetrag };
    let betrag = rundung_m.apply(voll - satz * überschuss);
    if betrag < beträge_m.mindestens { 0.0 } else { betrag }
}

/// The benefit for all children for whom the person is paid.
#[aggregate(sum, of = anspruchshöhe_kind_m, by = p_id_empfänger)]
fn anspruchshöhe_m() -> f64;

/// Does not work full time.
#[policy_function(unit = DIMENSIONLESS, reference = "§ 2 BErzGG")]
fn grundsätzlich_anspruchsberechtigt(arbeitsstunden_w: f64, höchstarbeitszeit_w: f64) -> bool {
    arbeitsstunden_w <= höchstarbeitszeit_w
}

/// Child-raising benefit.
#[policy_function(
    unit = CURRENCY_FLOW,
    from = "2004-01-01",
    to = "2008-12-31",
    otherwise = 0,
    when = grundsätzlich_anspruchsberechtigt,
    reference = "§ 1 BErzGG"
)]
fn betrag_m(anspruchshöhe_m: f64) -> f64 {
    anspruchshöhe_m
}
