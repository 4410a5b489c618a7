//! Groups that `link` makes are found block by block where that is possible, which must not show.

use std::sync::{Arc, Mutex};

use fastrand::Rng;
use units_core::{Table, link, prelude::*};
use units_macros::*;

use crate::{day, numbers, refusal};

model!();

#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

#[policy_input(unit = DIMENSIONLESS)]
fn p_id_parent() -> i64;

/// No pointer, so that the families of the data do not depend on it.
#[policy_input(unit = DIMENSIONLESS)]
fn sponsor() -> i64;

#[policy_input(unit = CURRENCY_FLOW)]
fn wage_m() -> f64;

#[policy_function(unit = DIMENSIONLESS)]
fn p_id_provider(p_id_parent: i64, wage_m: f64) -> i64 {
    if wage_m > 0.0 { -1 } else { p_id_parent }
}

#[policy_function(unit = DIMENSIONLESS)]
fn p_id_payer(p_id_provider: i64, sponsor: i64) -> i64 {
    if sponsor >= 0 { sponsor } else { p_id_provider }
}

#[group_creation_function]
fn sn_id(p_id: &[i64], p_id_provider: &[i64]) -> Vec<i64> {
    link(p_id, &[p_id_provider])
}

#[group_creation_function]
fn fam_id(sn_id: &[i64]) -> Vec<i64> {
    sn_id.to_vec()
}

#[aggregate(count)]
fn members_sn() -> i64;

#[aggregate(max, of = wage_m)]
fn best_m_fam() -> f64;

#[aggregate(mean, of = wage_m)]
fn mean_m_fam() -> f64;

#[aggregate(count)]
fn members_fam() -> i64;

#[aggregate(count)]
fn members_hh() -> i64;

/// With so many aggregates and joins for so few columns, shuffled rows are sorted.
#[policy_function(unit = CURRENCY_FLOW)]
fn mixed_m(
    wage_m_sn: f64,
    members_sn: i64,
    wage_m_hh: f64,
    members_hh: i64,
    wage_m_fam: f64,
    members_fam: i64,
    best_m_fam: f64,
    mean_m_fam: f64,
    #[join(wage_m, via = p_id_payer, default = 0.0)] payers_m: f64,
) -> f64 {
    let shares_m = wage_m_sn / members_sn + wage_m_hh / members_hh + wage_m_fam / members_fam;
    shares_m + best_m_fam + mean_m_fam + payers_m
}

#[derive(Clone, Copy)]
struct Person {
    p_id: i64,
    hh_id: i64,
    parent: i64,
    sponsor: i64,
    wage: f64,
}

/// Households of up to five, in which anybody may be anybody's parent.
fn people(count: usize, id: impl Fn(i64) -> i64) -> Vec<Person> {
    let (mut random, mut people) = (Rng::with_seed(3), Vec::new());
    while people.len() < count {
        let rows = people.len() as i64..people.len() as i64 + random.i64(1..=5);
        people.extend(rows.clone().map(|row| Person {
            p_id: id(row),
            hh_id: rows.start,
            parent: if random.bool() { id(random.i64(rows.clone())) } else { -1 },
            sponsor: -1,
            wage: if random.bool() { 5000.0 * random.f64() } else { 0.0 },
        }));
    }
    people
}

fn table(people: &[Person]) -> Table {
    let wholes = |cell: fn(&Person) -> i64| Vec::from_iter(people.iter().map(cell));
    Table::new()
        .with("p_id", wholes(|it| it.p_id))
        .with("hh_id", wholes(|it| it.hh_id))
        .with("p_id_parent", wholes(|it| it.parent))
        .with("sponsor", wholes(|it| it.sponsor))
        .with("wage_m", Vec::from_iter(people.iter().map(|it| it.wage)))
}

/// Compares a run that makes the groups with one that reads them, and follows its progress.
#[track_caller]
fn assert_as_with_given_ids(people: &[Person]) {
    let provider = |it: &Person| if it.wage > 0.0 { -1 } else { it.parent };
    let payer = |it: &Person| if it.sponsor >= 0 { it.sponsor } else { provider(it) };
    let providers = Vec::from_iter(people.iter().map(provider));
    let ids = link(&Vec::from_iter(people.iter().map(|it| it.p_id)), &[&providers]);
    let given = table(people)
        .with("p_id_payer", Vec::from_iter(people.iter().map(payer)))
        .with("sn_id", ids.clone())
        .with("fam_id", ids.clone());

    let (model, reports) = (model(), Arc::new(Mutex::new(Vec::new())));
    let (run, reported) = (model.at(day("2025-01-01")), Arc::clone(&reports));
    let followed =
        run.clone().progress(move |done, all| reported.lock().unwrap().push((done, all)));
    let made = followed.targets(["mixed_m", "fam_id"]).compute(&table(people)).unwrap();
    assert!(made["fam_id"].wholes().unwrap() == ids);
    assert!(made["mixed_m"].floats().unwrap() == numbers(&run, "mixed_m", &given));
    let (done, all) = reports.lock().unwrap().iter().copied().max().unwrap();
    assert_eq!(done, all);
}

const IDS: [fn(i64) -> i64; 3] =
    [|row| row + 7, |row| 1_000_000 - 3 * row, |row| (row * 7919 % 50_021) << 40];

#[test]
fn neither_the_order_of_the_rows_nor_the_size_of_the_ids_shows() {
    for (id, count) in IDS.into_iter().flat_map(|id| [(id, 3_000), (id, 34_000)]) {
        let mut people = people(count, id);
        assert_as_with_given_ids(&people);
        Rng::with_seed(4).shuffle(&mut people);
        assert_as_with_given_ids(&people);
    }
}

#[test]
fn a_formula_may_point_out_of_the_family() {
    let mut people = people(34_000, IDS[0]);
    people[33_000].sponsor = people[5].p_id;
    assert_as_with_given_ids(&people);
    Rng::with_seed(4).shuffle(&mut people);
    assert_as_with_given_ids(&people);
}

#[test]
fn a_formula_that_points_to_nobody_known_is_named() {
    let mut people = people(3_000, IDS[0]);
    people[2_500].sponsor = 99_999;
    let words = ["p_id_payer", "it points to 99999, but no row has that `p_id`"];
    refusal(&model().at(day("2025-01-01")), "mixed_m", &table(&people), &words);
}

mod with_a_link_of_its_own {
    use units_macros::*;

    use crate::{day, numbers, persons};

    model!();

    /// Puts everybody into one group.
    fn link<T: Copy>(p_id: &[T], _: &[&[T]]) -> Vec<T> {
        vec![p_id[0]; p_id.len()]
    }

    #[policy_input(unit = DIMENSIONLESS, default = -1)]
    fn p_id_partner() -> i64;

    #[group_creation_function]
    fn sn_id(p_id: &[i64], p_id_partner: &[i64]) -> Vec<i64> {
        link(p_id, &[p_id_partner])
    }

    #[test]
    fn that_one_is_called() {
        assert_eq!(numbers(&model().at(day("2025-01-01")), "sn_id", &persons([4, 2])), [4.0; 2]);
    }
}
