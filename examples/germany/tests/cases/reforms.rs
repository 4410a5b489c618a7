//! Reforms of the tariff in the law's own terms, and the wage tax that follows them.

use units_core::{Run, Table};

const TAX: &str = "einkommensteuer__betrag_ohne_kinderfreibetrag_y_sn";
const WAGE_TAX: &str = "lohnsteuer__betrag_y";
const ALLOWANCE: &str = "einkommensteuer__grundfreibetrag_y";

/// What a reform changes in a target, for each row.
fn changes(date: &str, target: &str, data: &Table, reform: impl Fn(Run) -> Run) -> Vec<f64> {
    let model = germany::model();
    let run = model.at(date.parse().expect("it is a date")).target(target).compare(true);
    let results = reform(run).compute(data).expect("the reform runs");
    results[format!("{target}__change").as_str()].floats().expect("it is an amount").to_vec()
}

fn taxpayers(incomes: [i64; 4]) -> Table {
    Table::new().with("p_id", [1, 2, 3, 4]).with("einkommensteuer__gesamteinkommen_y_sn", incomes)
}

/// One employee in each of the six classes.
fn employees(wage: i64) -> Table {
    let classes = [1, 2, 3, 4, 5, 6];
    let persons = Table::new().with("p_id", classes).with("alter", [40; 6]);
    persons.with("lohnsteuer__steuerklasse", classes).with("einnahmen__bruttolohn_m", [wage; 6])
}

fn assert_near(got: &[f64], expected: &[f64], tolerance: f64, what: &str) {
    let is_near = got.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance);
    assert!(got.len() == expected.len() && is_near, "{what}: {got:?}, expected {expected:?}");
}

#[test]
fn the_fitted_tariff_is_the_enacted_one_up_to_its_rounding() {
    let data = taxpayers([12_500, 30_000, 100_000, 400_000]);
    for year in 2004..=2026 {
        let date = format!("{year}-01-01");
        let changes = changes(&date, TAX, &data, |run| run.add(ALLOWANCE, 0.01));
        assert_near(&changes, &[0.0; 4], 2.0, &date);
    }
}

#[test]
fn the_fitted_wage_tax_is_the_enacted_one_up_to_its_rounding() {
    // Until November of 2015 and 2024, wage tax went by an older tariff.
    for date in ["2015-06-01", "2020-01-01", "2024-06-01", "2024-12-01", "2026-01-01"] {
        for wage in [1_500, 3_000, 30_000] {
            let changes = changes(date, WAGE_TAX, &employees(wage), |run| run.add(ALLOWANCE, 0.01));
            assert_near(&changes, &[0.0; 6], 4.0, &format!("{date}, {wage}"));
        }
    }
}

#[test]
fn a_higher_basic_allowance_saves_the_first_zones_mean_rate() {
    // The zone loses 1,000 euros, and its rates stay at 14 % and 23.97 %.
    let data = taxpayers([12_348, 17_799, 50_000, 400_000]);
    let changes = changes("2026-01-01", TAX, &data, |run| run.add(ALLOWANCE, 1000.0));
    assert_near(&changes, &[0.0, -189.85, -189.85, -189.85], 1.0, "the tax");
}

#[test]
fn a_higher_top_rate_reaches_every_class() {
    let rate = "einkommensteuer__spitzensteuersatz";
    let changes = changes("2026-01-01", WAGE_TAX, &employees(8_000), |run| run.set(rate, 0.45));
    assert!(changes.iter().all(|change| *change > 100.0), "{changes:?}");
}

#[test]
fn the_flat_tax_sets_the_marginal_rate_in_every_class() {
    let model = germany::model();
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/reform.yaml");
    let run = model.at("2026-01-01".parse().expect("it is a date")).target(WAGE_TAX);
    let run = run.reform_file(file);
    // Both wages are above the ceilings, so the lump sum for insurance stays the same.
    let [low, high] = [10_000, 30_000].map(|wage| {
        let results = run.compute(&employees(wage)).expect("the reform runs");
        results[WAGE_TAX].floats().expect("it is an amount").to_vec()
    });
    let rises: Vec<_> = high.iter().zip(low).map(|(high, low)| high - low).collect();
    assert_near(&rises, &[0.25 * 240_000.0; 6], 2.0, "the rise");
}

#[test]
fn more_child_benefit_costs_a_well_paid_single_parent_half_of_the_rise() {
    // The advance on maintenance falls by all 20 euros, and the income tax adds back 10.
    let family = Table::new()
        .with("p_id", [1, 2])
        .with("alter", [40, 5])
        .with("familie__p_id_elternteil_1", [-1, 1])
        .with("einnahmen__bruttolohn_m", [10_000, 0]);
    let raise =
        |target| changes("2026-01-01", target, &family, |run| run.add("kindergeld__satz_m", 20.0));
    assert_near(&raise("unterhaltsvorschuss__betrag_m"), &[0.0, -20.0], 0.005, "the advance");
    assert_near(&raise("verfügbares_einkommen_m_hh"), &[-10.0; 2], 0.005, "the income");
}
