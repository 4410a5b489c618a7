//! A reform that changes one formula at the end of the German model's graph.

use germany::sozialversicherung::{arbeitslosen, beiträge_arbeitgeber_m, kranken, pflege, rente};
use units_macros::*;

/// The employer pays a levy of one percent on top of its contributions.
#[policy_function(unit = CURRENCY_FLOW, implements = beiträge_arbeitgeber_m, reform = "umlage")]
fn beiträge_mit_umlage_m(
    #[bind(rente::beitrag::betrag_arbeitgeber_m)] rente_m: f64,
    #[bind(arbeitslosen::beitrag::betrag_arbeitgeber_m)] arbeitslosen_m: f64,
    #[bind(kranken::beitrag::betrag_arbeitgeber_m)] kranken_m: f64,
    #[bind(pflege::beitrag::betrag_arbeitgeber_m)] pflege_m: f64,
) -> f64 {
    1.01 * (rente_m + arbeitslosen_m + kranken_m + pflege_m)
}
