//! What the `params` command shows.

use serde_json::json;

use super::*;

#[test]
fn each_type_is_shown_in_the_run_currency() {
    let all = catalog(SAMPLE);
    for (name, currency, unit, text) in [
        ("pauschale_y", "EUR", "EUR/year", "1022.583762392"),
        ("gilt", "DM", "dimensionless", "true"),
        ("stichmonat", "DM", "calendar month", "1952-03"),
        (
            "kind",
            "DM",
            "by leaf",
            "betrag_m: 200 DM/month\nfaktor: 1\nalter.von: 0 years\nalter.bis: 18 years",
        ),
        ("stufen", "PFENNIG", "PFENNIG/month", "2: 7000\n1: 5000\n4: 14000"),
        ("staffel", "DM", "DM -> DM", "threshold 1000 rate 0.1\nthreshold 5000 rate 0.25"),
        ("dauer", "DM", "years -> months", "10 to 49: 6\n50 to 99: 12"),
        (
            "frühalter",
            "DM",
            "calendar month -> months",
            "1930-01 to 1941-02: 720\n1941-03 to 1960-12: 721",
        ),
        ("rundung_y", "EUR", "EUR/year", "down to a multiple of 54 DM, plus 27 DM"),
    ] {
        let listing = all.listing(name, day("1990-01-01"), Some(currency)).unwrap();
        assert_eq!((&*listing.unit, &*listing.text), (unit, text));
    }
}

#[test]
fn json_has_the_keys_of_the_file_and_spells_infinity() {
    let all = catalog(
        "a: {name: A, unit: EUR, type: dict, 2000-01-01: {x: inf, 1: 2.5, reference: § 1}}\n\
         s: {input_unit: DM, output_unit: DM, type: piecewise_linear, \
             2000-01-01: {intervals: [{interval: '(1, inf)', intercept: 2, slope: 0.5}]}}",
    );
    let json = |name, currency| all.listing(name, day("2000-01-01"), Some(currency)).unwrap().json;
    let dict = json!({"type": "dict", "unit": "EUR", "value": {"x": "inf", "1": 2.5}, "label": "A", "reference": "§ 1"});
    assert_eq!(json("a", "EUR"), dict);
    assert_eq!(
        json("s", "PFENNIG")["value"],
        json!([{"interval": "(100, inf)", "intercept": 200, "slope": 0.5}])
    );
}

#[test]
fn a_piece_is_shown_with_its_interval_and_without_binary_noise() {
    let all = catalog(
        "s: {input_unit: DM, output_unit: YEARS, type: piecewise_constant, \
             2000-01-01: {intervals: [{interval: '[0.07, 1.1)', intercept: inf}]}}",
    );
    let listing = all.listing("s", day("2000-01-01"), Some("PFENNIG")).unwrap();
    assert_eq!(listing.text, "[7, 110): intercept inf");
}

#[test]
fn a_month_is_text_for_people_and_its_count_for_programs() {
    let all = catalog(
        "a: {unit: CALENDAR_MONTH, type: scalar, 2000-01-01: {value: 1952-03}}\n\
         s: {input_unit: CALENDAR_MONTH, output_unit: CALENDAR_MONTH, type: piecewise_constant, \
             2000-01-01: {intervals: [{interval: '[1952-03, inf)', intercept: 2010-01}]}}\n\
         t: {input_unit: CALENDAR_MONTH, output_unit: YEARS, type: single_amount_scale, \
             2000-01-01: {brackets: [{threshold: 1952-03, amount: 60}]}}",
    );
    for (name, text, value) in [
        ("a", "1952-03", json!(23_426)),
        (
            "s",
            "[1952-03, inf): intercept 2010-01",
            json!([{"interval": "[23426, inf)", "intercept": 24_120}]),
        ),
        ("t", "threshold 1952-03 amount 60", json!([{"threshold": 23_426, "amount": 60}])),
    ] {
        let listing = all.listing(name, day("2000-01-01"), None).unwrap();
        assert_eq!((&*listing.text, &listing.json["value"]), (text, &value));
    }
}

#[test]
fn a_key_that_a_reform_adds_has_the_unit_of_the_others() {
    let added = reform_file("stufen: {1990-01-01: {1: 50, 5: 150}}");
    let all = catalog(SAMPLE).with_reform(&added).unwrap();
    let listing = all.listing("stufen", day("1990-01-01"), Some("DM")).unwrap();
    assert_eq!((&*listing.unit, &*listing.text), ("DM/month", "1: 50\n5: 150"));
}

#[test]
fn a_large_amount_keeps_its_cents() {
    let all = catalog("a: {unit: EUR, type: scalar, 2000-01-01: {value: 123_456_789_012.34}}");
    assert_eq!(all.listing("a", day("2000-01-01"), None).unwrap().text, "123456789012.34");
}
