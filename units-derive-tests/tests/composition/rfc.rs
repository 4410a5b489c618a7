//! The use cases of OpenFisca's RFC on formula signatures (openfisca-core #890), under its names.
//! A household is `hh` and a tax unit `sn`.

use units_core::prelude::*;
use units_macros::*;

use crate::statute::{
    activity_share, contribution_rate, minimum_wage_m, savings_ceiling_y, tariff_y,
};
use crate::{assert_close, day, numbers, persons};

model!();

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn sn_id() -> i64;

#[policy_input(unit = CURRENCY_FLOW)]
fn revenu_net_global_y_sn() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn abattements_y_sn() -> f64;

#[policy_function(unit = CURRENCY_FLOW, from = "2019-01-01", to = "2022-01-01")]
fn revenu_net_imposable_y_sn(revenu_net_global_y_sn: f64, abattements_y_sn: f64) -> f64 {
    revenu_net_global_y_sn - abattements_y_sn
}

#[test]
fn a_formula_reads_its_arguments_within_its_dates() {
    let data =
        persons([1]).with("revenu_net_global_y_sn", [30_000]).with("abattements_y_sn", [2_500]);
    let (model, target) = (model(), "revenu_net_imposable_y_sn");
    for date in ["2019-01-01", "2022-01-01"] {
        assert_eq!(numbers(&model.at(day(date)), target, &data), [27_500.0]);
    }
    for date in ["2018-12-31", "2022-01-02"] {
        crate::refusal(
            &model.at(day(date)),
            target,
            &data,
            &[date, "from 2019-01-01 to 2022-01-01"],
        );
    }
}

#[policy_input(unit = CURRENCY_FLOW)]
fn rfr_y_sn() -> f64;

#[aggregate(count)]
fn membres_sn() -> i64;

#[policy_function(unit = DIMENSIONLESS)]
fn livret_eligibilite(#[shift(years = -2)] rfr_y_sn: f64, savings_ceiling_y: f64) -> bool {
    rfr_y_sn <= savings_ceiling_y
}

#[test]
fn the_savings_book_looks_at_the_year_before_last() {
    let earlier = persons([2, 1]).with("rfr_y_sn", [20_001, 20_000]);
    let now = persons([1, 2]).with("rfr_y_sn", [90_000, 0]);
    let model = model();
    let run = model.at(day("2019-01-01")).data_at(day("2017-01-01"), earlier);
    assert_eq!(numbers(&run, "livret_eligibilite", &now), [1.0, 0.0]);
}

#[policy_input(unit = CURRENCY_FLOW)]
fn revenus_activites_m() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn aah_m() -> f64;

#[policy_function(unit = DIMENSIONLESS, to = "2019-12-31")]
fn aah_eligibilite(revenus_activites_m: f64, activity_share: f64, minimum_wage_m: f64) -> bool {
    revenus_activites_m >= activity_share * minimum_wage_m
}

#[policy_function(unit = DIMENSIONLESS, implements = aah_eligibilite, from = "2020-01-01")]
fn aah_eligibilite_sans_smic(revenus_activites_m: f64) -> bool {
    revenus_activites_m >= 0.0
}

#[policy_function(unit = CURRENCY_FLOW, when = aah_eligibilite)]
fn aah_activite_m(aah_m: f64) -> f64 {
    aah_m
}

#[test]
fn a_condition_follows_the_minimum_wage_until_that_is_abolished_in_2020() {
    let data =
        persons([1, 2, 3]).with("revenus_activites_m", [0, 700, 750]).with("aah_m", [900; 3]);
    let model = model();
    let at = |date| numbers(&model.at(day(date)), "aah_activite_m", &data);
    assert_eq!(at("2018-06-01"), [0.0, 900.0, 900.0]);
    assert_eq!(at("2019-12-31"), [0.0, 0.0, 900.0]);
    assert_eq!(at("2020-01-01"), [900.0; 3]);
}

#[policy_input(unit = CURRENCY_FLOW)]
fn ressources_m() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn enfant() -> bool;

#[policy_function(unit = DIMENSIONLESS)]
fn enfant_avec_revenus(enfant: bool, ressources_m: f64) -> bool {
    enfant && ressources_m > 0.0
}

#[aggregate(max, of = ressources_m, when = enfant)]
fn ressources_maximales_m_hh() -> f64;

#[test]
fn a_family_has_a_sum_a_maximum_and_a_count_by_role() {
    let data = persons([1, 2, 3, 4])
        .with("hh_id", [5, 5, 5, 6])
        .with("ressources_m", [1000, 300, 0, 70])
        .with("enfant", [false, true, true, false]);
    let model = model();
    let run = model.at(day("2019-01-01"));
    assert_eq!(numbers(&run, "ressources_m_hh", &data), [1300.0, 1300.0, 1300.0, 70.0]);
    assert_eq!(numbers(&run, "ressources_maximales_m_hh", &data), [300.0, 300.0, 300.0, 0.0]);
    assert_eq!(numbers(&run, "enfant_avec_revenus_hh", &data), [1.0, 1.0, 1.0, 0.0]);
}

#[policy_input(unit = CURRENCY_FLOW)]
fn taxe_habitation_y_hh() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn personne_de_reference() -> bool;

#[pivot(of = taxe_habitation_y_hh, via = personne_de_reference)]
fn taxe_habitation_y_sn() -> f64;

#[test]
fn of_two_roommates_and_a_baby_one_tax_unit_pays_x_and_the_other_nothing() {
    const X: f64 = 600.0;
    let data = persons([1, 2, 3])
        .with("hh_id", [1, 1, 1])
        .with("sn_id", [10, 10, 20])
        .with("taxe_habitation_y_hh", [X; 3]);
    let model = model();
    let run = model.at(day("2019-01-01"));
    assert_eq!(numbers(&run, "membres_sn", &data), [2.0, 2.0, 1.0]);
    for (carriers, expected) in
        [([true, false, false], [X, X, 0.0]), ([false, false, true], [0.0, 0.0, X])]
    {
        let data = data.clone().with("personne_de_reference", carriers);
        assert_eq!(numbers(&run, "taxe_habitation_y_sn", &data), expected);
    }
}

#[policy_input(unit = CURRENCY_FLOW)]
fn salary_m() -> f64;

#[policy_function(unit = CURRENCY_FLOW)]
fn social_security_contributions_m(salary_m: f64, contribution_rate: f64) -> f64 {
    salary_m * contribution_rate
}

#[policy_function(unit = CURRENCY_FLOW)]
fn half_minwage_m(minimum_wage_m: f64) -> f64 {
    minimum_wage_m / 2
}

#[policy_function(unit = CURRENCY_FLOW)]
fn contribution_reduction_m(
    #[given(salary_m = half_minwage_m)] social_security_contributions_m: f64,
) -> f64 {
    0.2 * social_security_contributions_m
}

#[test]
fn the_reduction_is_a_fifth_of_the_contributions_at_half_the_minimum_wage() {
    // The hypothesis replaces the salary, so the data needs none.
    let reduction =
        numbers(&model().at(day("2019-01-01")), "contribution_reduction_m", &persons([1]));
    assert_close(&reduction, &[0.2 * 750.0 * 0.25]);
}

#[policy_function(unit = CURRENCY_FLOW)]
fn impot_revenu_y(#[bind(tariff_y)] bareme_y: Schedule, salary_y: f64) -> f64 {
    bareme_y.at(salary_y)
}

#[test]
fn a_marginal_scale_comes_under_a_local_name() {
    let data = persons([1, 2, 3]).with("salary_y", [9_000, 20_000, 40_000]);
    let tax = numbers(&model().at(day("2019-01-01")), "impot_revenu_y", &data);
    assert_close(&tax, &[0.0, 2_000.0, 8_000.0]);
}

#[derive(Category, Clone, Copy, PartialEq)]
enum Aide {
    Apl,
    Als,
    Alf,
}

#[policy_input(unit = DIMENSIONLESS)]
fn categorie() -> Aide;

#[policy_input(unit = CURRENCY_FLOW)]
fn apl_m() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn als_m() -> f64;

#[policy_input(unit = CURRENCY_FLOW)]
fn alf_m() -> f64;

#[policy_function(unit = CURRENCY_FLOW)]
fn aide_maximale_m(apl_m: f64, als_m: f64, alf_m: f64) -> f64 {
    apl_m.max(als_m).max(alf_m)
}

#[policy_function(unit = CURRENCY_FLOW)]
fn aide_choisie_m(categorie: Aide, apl_m: f64, als_m: f64, alf_m: f64) -> f64 {
    match categorie {
        Aide::Apl => apl_m,
        Aide::Als => als_m,
        Aide::Alf => alf_m,
    }
}

#[test]
fn housing_aid_is_the_maximum_of_three_or_the_selected_one() {
    let data = persons([1, 2, 3])
        .with("categorie", ["Alf", "Apl", "Als"])
        .with("apl_m", [100, 1, 2])
        .with("als_m", [3, 200, 4])
        .with("alf_m", [5, 6, 300]);
    let model = model();
    let run = model.at(day("2019-01-01"));
    assert_eq!(numbers(&run, "aide_maximale_m", &data), [100.0, 200.0, 300.0]);
    assert_eq!(numbers(&run, "aide_choisie_m", &data), [5.0, 1.0, 4.0]);
}

#[test]
fn the_graph_is_known_without_running_anything() {
    let graph = model().at(day("2020-01-01")).target("aah_activite_m").graph().unwrap();
    let names: Vec<_> = graph.nodes.iter().map(|node| node.name.as_str()).collect();
    assert_eq!(names, ["aah_m", "revenus_activites_m", "aah_eligibilite", "aah_activite_m"]);
}
