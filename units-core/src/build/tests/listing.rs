//! What the `params` command shows.

use serde_json::json;

use super::*;

#[test]
fn each_type_is_shown_in_the_run_currency() {
    let all = catalog(SAMPLE);
    for (name, currency, unit, text) in [
        ("pauschale_y", "EUR", "EUR/year", "1022.58376239"),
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
