//! Steps and factors, parts of schedules, and what is said of a doubtful reform.

use super::changes::reform;
use super::*;

const LAW: &str = "
a: {unit: DM, type: scalar, max: 1000, 2000-01-01: {value: 195.583}, 2010-01-01: {unit: EUR, value: 200}}
ages: {unit: YEARS, type: dict, 2000-01-01: {low: 10, high: 20}}
scale: {input_unit: EUR, output_unit: EUR, type: marginal_rate_scale,
  2000-01-01: {brackets: [{threshold: 100, rate: 0.1}, {threshold: 200, rate: 0.5}]}}
steps: {input_unit: EUR, output_unit: EUR, type: marginal_amount_scale,
  2000-01-01: {brackets: [{threshold: 100, amount: 1}, {threshold: 200, amount: 2}]}}
rows: {input_unit: YEARS, output_unit: EUR, type: sparse_to_consecutive_int_lookup_table,
  2000-01-01: {min_int_in_table: 0, max_int_in_table: 9, 0: 5}}
grid: {input_unit: YEARS, output_unit: EUR, type: consecutive_int_lookup_table, 2000-01-01: {1: {1: 5, 2: 6}}}
starts: {input_unit: YEARS, output_unit: CALENDAR_DAY, type: piecewise_constant,
  2000-01-01: {intervals: [{interval: '[0, inf)', intercept: 2010-01-01}]}}
tariff:
  input_unit: EUR
  output_unit: EUR
  type: piecewise_quadratic
  2000-01-01:
    intervals:
      - {interval: '(-inf, 1000]', intercept: 0}
      - {interval: '(1000, 3000]', intercept: 0, slope: 0.1, quadratic: 0.00005}
      - {interval: '(3000, inf)', intercept: 400.3, slope: 0.3}
";

fn changed(changes: &[&str]) -> Result<Catalog, String> {
    let change = |all: Catalog, text: &&str| {
        let (name, operator, value) = Operator::split(text);
        all.with_change(name, operator, value, Some("EUR"))
    };
    let all = changes.iter().try_fold(catalog(LAW), change);
    all.and_then(|all| all.check_changes(day("2005-01-01")).map(|()| all))
        .map_err(|error| error.to_string())
}

#[test]
fn steps_and_factors_apply_in_order_and_in_the_run_currency() {
    let all =
        changed(&["a += 10", "a*=2", "a-=20", "ages*=1.1", "ages.low+=1", "grid.1.2=7", "grid*=2"])
            .unwrap();
    let at = At(&all, "2005-01-01", "EUR");
    assert_close(at.number("a"), 200.0);
    assert_close(At(&all, "2010-01-01", "EUR").number("a"), 400.0);
    assert_eq!(
        ["ages.low", "ages.high", "grid.1.1", "grid.1.2"].map(|it| at.number(it)),
        [12.0, 22.0, 10.0, 14.0]
    );
}

#[test]
fn the_parts_of_a_schedule_are_reached_and_it_stays_continuous() {
    for (change, name, x, expected) in [
        ("scale.rate.1=0.2", "scale", 300.0, 70.0),
        ("scale.rate(2)+=0.1", "scale", 300.0, 70.0),
        ("scale.2.threshold=250", "scale", 300.0, 40.0),
        ("scale.threshold+=150", "scale", 400.0, 35.0),
        ("scale.rates*=2", "scale", 300.0, 120.0),
        ("steps.amount.1=5", "steps", 300.0, 7.0),
        ("starts.amount.1=1970-01-11", "starts", 1.0, 10.0),
        ("rows.3=8", "rows", 3.0, 8.0),
        ("rows.3=8", "rows", 4.0, 5.0),
        ("tariff.rate.2=0.4", "tariff", 4000.0, 800.3),
    ] {
        assert_close(
            At(&changed(&[change]).unwrap(), "2005-01-01", "EUR").schedule(name).at(x),
            expected,
        );
    }
}

#[test]
fn a_change_that_does_not_fit_is_refused() {
    for (change, words) in [
        ("a*=10", "cannot set `a` to `a * 10`: on 2005-01-01, that is above its `max`"),
        ("a+=inf", "must be finite"),
        ("a*=2%", "`*=1.02`"),
        ("ages.low*=1.05", "whole number"),
        ("ages=1", "it is a dict"),
        ("scale*=2", "like `scale.threshold.1`"),
        ("scale.rate.3=0.1", "counted from 1 to 2"),
        ("scale.rate.0=0.1", "counted from 1 to 2"),
        ("scale.rate.1=24", "more than the whole amount"),
        ("scale.threshold.1=200", "must stay below the next"),
        ("scale.amount.1=1", "has no amounts"),
        ("steps.rate.1=1", "has no rates"),
        ("starts.amount.1=2011", "write a day"),
        ("starts.amount.1*=2", "cannot be multiplied"),
        ("rows.10=1", "keys are 0 to 9"),
        ("grid.2.1=1", "no key 2"),
    ] {
        assert_says(&changed(&[change]).unwrap_err(), words);
    }
}

fn said_of(all: &Catalog) -> String {
    all.suspicions(&catalog(LAW), day("2005-01-01"), Some("EUR")).join("\n")
}

fn said_of_tariff(first: &str, second: &str) -> String {
    let text = format!(
        "tariff: {{2005-01-01: {{intervals: [{{interval: '(-inf, 1000]', intercept: 0}}, \
         {{interval: '(1000, 3000]', {first}}}, {{interval: '(3000, inf)', {second}}}]}}}}"
    );
    said_of(&reform(&catalog(LAW), &text).unwrap())
}

#[test]
fn a_new_jump_is_told_but_not_the_rounding_of_a_statute() {
    let curved = "slope: 0.1, quadratic: 0.00005";
    assert_eq!(said_of_tariff(curved, "intercept: 399.6, slope: 0.35"), "");
    assert_says(&said_of_tariff(curved, "intercept: 350, slope: 0.3"), "by -50 EUR at 3000");
    assert_says(&said_of(&changed(&["tariff.rate.1=0.2"]).unwrap()), "by -199.7 EUR at 3000");
    assert_eq!(said_of(&changed(&["steps.amount.1=9", "scale.rate.1=0.3"]).unwrap()), "");
    assert_eq!(said_of(&catalog(LAW).with_money_factor(1.5)), "");
}

#[test]
fn a_percentage_and_a_tariff_without_its_quadratic_terms_are_told() {
    assert_says(&said_of_tariff("slope: 0.1, quadratic: 0.00005", "slope: 42"), "is written 0.42");
    assert_says(
        &said_of_tariff("slope: 0.1", "slope: 0.3"),
        "`quadratic: 5.000000e-5` for the piece from 1000",
    );
}

#[test]
fn the_warnings_of_a_reform_file_are_told() {
    let all =
        reform(&catalog(LAW), "ages: {2005-01-01: {updates_previous: true, low: 010}}").unwrap();
    assert_says(&said_of(&all), "r.yaml:1:50: `010` is read as 10");
}
