//! The faults that only the whole graph shows.

use crate::{assert_says, day, persons};

/// A model without the test that `model!()` installs, which would fail.
macro_rules! faulty_model {
    ($($group:literal),*) => {
        use units_core::{__private, Model};
        use units_macros::*;

        __private::submit! {
            __private::CrateDeclaration { module: module_path!(), groups: &[$($group),*], nesting: &[], modules: &[], package: "", report: Default::default(),
                parameters: &[] }
        }

        pub fn model() -> Model {
            Model::__assemble(module_path!())
        }
    };
}

pub(crate) use faulty_model;

fn faults(model: &units_core::Model) -> Vec<String> {
    match model.check() {
        Err(units_core::Error::Model(faults)) => faults,
        other => panic!("{other:?}"),
    }
}

mod loops {
    faulty_model!("hh", "sn", "fam");

    #[policy_input(unit = DIMENSIONLESS)]
    fn hh_id() -> i64;

    #[policy_input(unit = CURRENCY_FLOW)]
    fn wage_m() -> f64;

    #[policy_function(unit = CURRENCY_FLOW)]
    fn income_m(wage_m: f64, benefit_m: f64) -> f64 {
        wage_m + benefit_m
    }

    #[policy_function(unit = CURRENCY_FLOW, to = "2004-12-31")]
    fn benefit_m(wage_m: f64) -> f64 {
        wage_m
    }

    #[policy_function(unit = CURRENCY_FLOW, implements = benefit_m, from = "2005-01-01", to = "2009-12-31")]
    fn tested_benefit_m(is_poor_hh: bool, wage_m: f64) -> f64 {
        wage_m * is_poor_hh
    }

    #[policy_function(unit = DIMENSIONLESS)]
    fn is_poor_hh(income_y_hh: f64) -> bool {
        income_y_hh <= 0.0
    }

    #[policy_function(unit = CURRENCY_FLOW, implements = benefit_m, reform = "circular", from = "2030-01-01")]
    fn circular_m(income_m: f64) -> f64 {
        income_m
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn there_m(#[shift(years = -1)] back_m: f64) -> f64 {
        back_m
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn back_m(#[shift(years = 1)] there_m: f64) -> f64 {
        there_m
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn regress_m(#[given(wage_m = wage_m)] regress_m: f64) -> f64 {
        regress_m
    }
}

#[test]
fn each_cycle_is_printed_whole_with_its_dates_and_its_reform() {
    let faults = faults(&loops::model());
    let with = |word: &str| faults.iter().find(|fault| fault.contains(word)).expect(word);
    let names = |fault: &str| -> Vec<String> {
        fault.lines().skip(1).filter_map(|line| Some(line.split('`').nth(1)?.to_owned())).collect()
    };
    assert_eq!(faults.len(), 4, "{faults:#?}");
    assert_eq!(
        names(with("a cycle from 2005-01-01 to 2009-12-31:"))[..6],
        ["income_m", "benefit_m", "is_poor_hh", "income_y_hh", "income_m_hh", "income_m"]
    );
    assert!(with("as `tested_benefit_m`").contains("check.rs:"));
    assert!(with("as `circular_m`").contains("from 2030-01-01 on in the reform `circular`"));
    assert_eq!(names(with("there_m"))[..3], ["there_m", "back_m", "there_m"]);
    assert!(with("regress_m").contains("at every date"));
}

#[test]
fn a_run_checks_the_whole_history_first() {
    let model = loops::model();
    let error = model.at(day("2000-01-01")).target("wage_m").compute(&persons([1])).unwrap_err();
    assert_says(&error, &["a cycle"]);
}

mod no_loops {
    use units_core::prelude::*;
    use units_macros::*;

    model!();

    #[policy_input(unit = CURRENCY_FLOW)]
    fn wage_m() -> f64;

    // The two change places in 2010.
    #[policy_function(unit = CURRENCY_FLOW, to = "2009-12-31")]
    fn first_m(second_m: f64) -> f64 {
        second_m
    }

    #[policy_function(unit = CURRENCY_FLOW, from = "2010-01-01")]
    fn second_m(first_m: f64) -> f64 {
        first_m
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn stock_m(#[shift(months = -1)] stock_m: f64) -> f64 {
        stock_m
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn benefit_m(#[given(benefit_m = wage_m)] income_m: f64) -> f64 {
        income_m / 2
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn income_m(wage_m: f64, benefit_m: f64) -> f64 {
        wage_m + benefit_m
    }

    #[policy_function(unit = YEARS)]
    fn coming_of_age() -> i64 {
        with_unit(18, YEARS)
    }

    #[policy_function(unit = CURRENCY_FLOW)]
    fn tip_m() -> f64 {
        unsafe_unit(5.0)
    }
}

#[test]
fn dates_shifts_and_hypotheses_break_cycles() {
    let model = no_loops::model();
    let data = persons([1]).with("wage_m", [100]);
    assert_eq!(crate::numbers(&model.at(day("2025-01-01")), "income_m", &data), [200.0]);
}

#[test]
fn the_report_lists_opt_outs_apart_from_stated_units() {
    let report = no_loops::model().check().unwrap();
    let listed = |all: &[units_core::Exemption]| -> Vec<_> {
        all.iter().map(|it| format!("{} in {}", it.spelling, it.function)).collect()
    };
    assert_eq!(listed(&report.opt_outs), ["unsafe_unit in tip_m"]);
    assert_eq!(listed(&report.stated_units), ["with_unit in coming_of_age"]);
    assert_eq!(report.nodes, 8);
}

mod overlaps {
    faulty_model!("hh", "sn", "fam");

    #[policy_function(unit = DIMENSIONLESS, to = "2010-01-01")]
    fn rate() -> f64 {
        0.1
    }

    #[policy_function(unit = DIMENSIONLESS, implements = rate, from = "2010-01-01")]
    fn later_rate() -> f64 {
        0.2
    }

    #[policy_function(unit = DIMENSIONLESS, implements = rate, reform = "twice")]
    fn one_way() -> f64 {
        0.3
    }

    #[policy_function(unit = DIMENSIONLESS, implements = rate, reform = "twice", from = "2020-01-01")]
    fn another_way() -> f64 {
        0.4
    }
}

#[test]
fn an_overlap_of_one_day_names_both_formulas() {
    let [baseline, reform] = &faults(&overlaps::model())[..] else { panic!() };
    for word in ["overlap on 2010-01-01:", "`rate` (", "`later_rate` (", "until 2010-01-01"] {
        assert!(baseline.contains(word), "{baseline}");
    }
    for word in ["from 2020-01-01 on in the reform `twice`", "`one_way`", "`another_way`"] {
        assert!(reform.contains(word), "{reform}");
    }
}

mod slips {
    faulty_model!("hh", "sn", "fam");

    #[policy_input(unit = CURRENCY_FLOW)]
    fn wage_m() -> f64;

    #[policy_function(unit = CURRENCY_FLOW)]
    fn tax_m_sn(wage_m_sn: f64) -> f64 {
        wage_m_sn
    }

    mod elsewhere {
        #[units_macros::policy_input(unit = CURRENCY_FLOW)]
        fn wage_m() -> f64;
    }
}

#[test]
fn a_name_written_twice_and_a_group_without_an_id_come_together() {
    let error = slips::model().check().unwrap_err();
    assert_says(&error, &["two nodes are called `wage_m`", "`tax_m_sn`", "declare `sn_id`"]);
}

mod other_groups {
    faulty_model!("hh", "sn", "fam", "bg");

    #[policy_input(unit = CURRENCY)]
    fn wealth_bg() -> f64;
}

mod unused_group {
    faulty_model!("hh", "sn", "fam", "bg");

    #[policy_input(unit = CURRENCY)]
    fn wealth() -> f64;
}

#[test]
fn a_crate_may_lack_a_group_unless_one_of_its_names_ends_in_it() {
    unused_group::model().check().unwrap();
    let error = other_groups::model().check().unwrap_err();
    assert_says(&error, &["`wealth_bg`", "does not register", "`.register_group(\"bg\")`"]);
}

mod two_namespaces {
    faulty_model!("hh", "sn", "fam");

    namespace!(wages);
    namespace!(pensions);
}

#[test]
fn a_module_has_one_namespace() {
    let [fault] = &faults(&two_namespaces::model())[..] else { panic!("one fault") };
    assert!(
        fault.contains("two_namespaces` has several namespaces, `pensions`, `wages`"),
        "{fault}"
    );
}

mod unsound_groups {
    faulty_model!("hh", "sn", "fam");

    #[policy_input(unit = DIMENSIONLESS)]
    fn hh_id() -> i64;

    #[policy_input(unit = CURRENCY_FLOW)]
    fn wage_m() -> f64;

    #[policy_input(unit = CURRENCY_FLOW)]
    fn grant_m_fam() -> f64;

    #[aggregate(sum, of = grant_m_fam)]
    fn grants_m_hh() -> f64;

    #[rank(by = wage_m, within = sn)]
    fn earner_rank() -> i64;

    #[policy_input(unit = CURRENCY_FLOW, max = wage_m)]
    fn savings_m() -> f64;
}

#[test]
fn an_unknown_nesting_a_rank_without_ids_and_a_column_as_a_bound_are_reported() {
    let error = unsound_groups::model().check().unwrap_err();
    assert_says(&error, &["register_group_within(\"fam\", \"hh\")", "declare `sn_id`"]);
    assert_says(&error, &["`savings_m`", "bounded by `wage_m`, which is no parameter"]);
}

mod loop_through_a_condition {
    faulty_model!("hh", "sn", "fam");

    #[policy_input(unit = DIMENSIONLESS)]
    fn hh_id() -> i64;

    #[rank(by = crate::p_id, within = hh, when = ranks_hh < 3)]
    fn position() -> i64;

    #[aggregate(sum, unit = DIMENSIONLESS)]
    fn ranks_hh(position: i64) -> i64 {
        position
    }
}

#[test]
fn a_cycle_through_a_condition_and_a_body_names_each_part_once() {
    let [fault] = &faults(&loop_through_a_condition::model())[..] else { panic!("one fault") };
    let parts = fault.matches("needs `").count();
    assert!(fault.contains("needs `ranks_hh < 3`") && parts == 3, "{fault}");
}

mod unlike_replacements {
    faulty_model!("hh", "sn", "fam");

    #[derive(Category, Clone, Copy, PartialEq)]
    enum Zone {
        North,
        South,
    }

    #[derive(Category, Clone, Copy)]
    enum Role {
        Adult,
        Child,
    }

    #[policy_input(unit = DIMENSIONLESS)]
    fn zone() -> Zone;
    #[policy_input(unit = DIMENSIONLESS)]
    fn zone_of_work() -> Zone;
    #[policy_input(unit = DIMENSIONLESS)]
    fn role() -> Role;

    #[policy_function(unit = DIMENSIONLESS)]
    fn is_north(zone: Zone) -> bool {
        zone == Zone::North
    }

    #[policy_function(unit = DIMENSIONLESS)]
    fn by_work(#[given(zone = zone_of_work)] is_north: bool) -> bool {
        is_north
    }

    #[policy_function(unit = DIMENSIONLESS)]
    fn by_role(#[given(zone = role)] is_north: bool) -> bool {
        is_north
    }

    #[policy_function(unit = DIMENSIONLESS)]
    fn by_other_keys(#[given(tables__grid_m = guide__rent_limit_m)] is_north: bool) -> bool {
        is_north
    }

    #[policy_function(unit = DIMENSIONLESS)]
    fn by_like_list(#[given(tables__districts = guide__overseas)] is_north: bool) -> bool {
        is_north
    }

    #[policy_function(unit = DIMENSIONLESS)]
    fn by_words(#[given(tables__districts = tables__coasts)] is_north: bool) -> bool {
        is_north
    }
}

#[test]
fn a_hypothesis_keeps_the_cases_of_a_category_and_the_keys_of_a_table() {
    let expected = [
        "`role` has the cases `Adult`, `Child`, and `zone` has the cases `North`, `South`",
        "has keys in `dimensionless`, `calendar year`, and `tables__grid_m` has keys in `dimensionless`, `years`",
        "`tables__coasts` has words, and `tables__districts` has numbers",
    ];
    let faults = faults(&unlike_replacements::model());
    assert_eq!(faults.len(), expected.len(), "{faults:#?}");
    for (fault, words) in faults.iter().zip(expected) {
        assert!(fault.contains(words), "{fault}");
    }
}
