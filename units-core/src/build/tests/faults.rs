//! One mistake gives one error, at its place, with its cause or cure.

use super::*;

/// Each case is a file with `«wrong→right»` in it, and words of the error.
#[track_caller]
pub(super) fn assert_refused(cases: impl IntoIterator<Item = (String, &'static str)>) {
    for (case, words) in cases {
        let (before, rest) = case.split_once('«').unwrap();
        let (wrong, rest) = rest.split_once('→').unwrap();
        let (right, after) = rest.split_once('»').unwrap();
        catalog(&format!("{before}{right}{after}"));
        let message = load(format!("{before}{wrong}{after}"))
            .err()
            .unwrap_or_else(|| panic!("{case} builds"));
        assert_eq!(message.matches("error: ").count(), 1, "{message}");
        for words in [words, "--> p.yaml:"] {
            assert_says(&message, words);
        }
    }
}

pub(super) fn whole(cases: &[(&str, &'static str)]) -> Vec<(String, &'static str)> {
    cases.iter().map(|&(text, words)| (text.to_owned(), words)).collect()
}

/// Cases that differ only in the `@` of a file.
pub(super) fn within(file: &str, cases: &[(&str, &'static str)]) -> Vec<(String, &'static str)> {
    cases.iter().map(|&(text, words)| (file.replace('@', text), words)).collect()
}

#[test]
fn names() {
    assert_refused(within(
        "@: {unit: YEARS, type: scalar, 2000-01-01: {value: 1}}",
        &[
            ("«type→typ»", "keyword"),
            ("a« →_»b", "holds a space"),
            ("a«-→_»b", "holds `-`"),
            ("«2→b»a", "does not start with a letter"),
            ("a_«_→»b", "joining a namespace"),
            ("policy_year«→s»", "every model has a node"),
            ("«2000-01-01→a»", "indent it"),
            ("alter«_y→»", "drop the suffix"),
        ],
    ));
}

#[test]
fn declarations() {
    assert_refused(within(
        "a_m_hh: {@, 2000-01-01: {value: 1}, 2001-01-01: {value: 2}}",
        &[
            ("unit: EUR_FLOW«→, type: scalar»", "has no `type`"),
            ("unit: EUR_FLOW, type: «skalar→scalar»", "did you mean `scalar`?"),
            ("«unti→unit»: EUR_FLOW, type: scalar", "did you mean `unit`?"),
            ("type: scalar«→, unit: EUR_FLOW»", "declares no `unit`"),
            ("type: scalar, unit: «null→EUR_FLOW»", "one unit token belongs here"),
            ("type: scalar, unit: «{a: EUR}→EUR_FLOW»", "this is a mapping"),
            ("type: scalar, unit: «FRANKEN→DM»_FLOW", "currencies are `EUR`, `DM`"),
            ("type: scalar, unit: «CURRENCY→DM»_FLOW", "`EUR_FLOW`, `DM_FLOW`"),
            ("type: scalar, unit: «CURENCY→DM»_FLOW", "did you mean `EUR_FLOW`"),
            ("type: scalar, unit: EUR_PER_«YEAR→MONTH»", "says per year"),
            ("type: scalar, unit: EUR_PER_MONTH_PER_«SN→HH»", "names the group `hh`"),
            ("type: scalar, «input_→»unit: EUR_FLOW", "takes no `input_unit`"),
            (
                "type: scalar, unit: EUR_FLOW, reference_period: «Month→null»",
                "takes no `reference_period`",
            ),
            ("type: scalar, unit: EUR_FLOW, min: «3→0», max: 2", "`min` is above `max`"),
            ("type: scalar, unit: EUR_FLOW, min: «1.5→1»", "1 EUR is below its `min` of 1.5 EUR"),
            ("type: scalar, unit: EUR_FLOW, add_jahresanfang: «ja→true»", "`true` or `false`"),
            ("type: scalar, unit: EUR_FLOW, name: {«max→en»: 3}", "not a language"),
            ("type: scalar, unit: EUR_FLOW«, note: a→»", "goes under its date"),
        ],
    ));
}

#[test]
fn entries() {
    let file = "a_m:\n  unit: DM_FLOW\n  type: scalar\n  max: 100\n  2000-01-01: {value: 1}\n  @";
    assert_refused(within(
        file,
        &[
            ("«2000→2001»-01-01: {value: 2}", "duplicate date"),
            ("«2000→2001»-1-1: {value: 2}", "duplicate date"),
            ("2001-02-«29→28»: {value: 2}", "not a date"),
            ("«1.1.2001→2001-01-01»: {value: 2}", "year-month-day"),
            ("2001-01-01: «2→{value: 2}»", "like `value: 1`"),
            ("2001-01-01: {«→note: ends»}", "has no value"),
            ("2001-01-01: {note: a, unit: EUR_FLOW«→, value: 2»}", "has no value"),
            ("2001-01-01: {«vaule→value»: 2}", "did you mean `value`?"),
            ("2001-01-01: {value:«→ »2}", "space after the colon"),
            ("2001-01-01: {value: 2«, max: 3→»}", "right under the parameter's name"),
            (
                "2001-01-01:\n    value: 2\n  «  →»2002-01-01: {value: 3}",
                "stands inside another entry",
            ),
            ("2001-01-01: {value: 1«,→.»5}", "a comma splits this number"),
            ("2001-01-01:\n    value: «1.000,5→1»", "decimal point"),
            ("2001-01-01: {value: «'2'→2»}", "remove the quotes"),
            ("2001-01-01: {value: «7.3 %→0.073»}", "`0.073`"),
            ("2001-01-01: {value: «.nan→1»}", "NaN is no value"),
            ("2001-01-01: {value: «-1e999→-inf»}", "a number belongs here"),
            ("2001-01-01: {value: «→1»}", "this is empty"),
            ("2001-01-01: {value: «true→1»}", "is a flag, but its unit is currency per month"),
            ("2001-01-01: {unit: EUR_FLOW, value: «52→51»}", "above its `max` of 100 DM"),
            (
                "2001-01-01: {unit: «HOURS→EUR»_FLOW, value: 2}\n  2002-01-01: {value: 3}",
                "changes its dimension",
            ),
            ("2001-01-01: {unit: EUR_PER_MONTH«_PER_HH→», value: 2}", "changes its level"),
            ("1999-01-01: {unit: «HOURS→EUR»_FLOW, value: 2}", "changes its dimension"),
        ],
    ));
    assert_refused(whole(&[
        ("a: {unit: YEARS, type: scalar«→, 2000-01-01: {value: 1}»}", "no dated entry"),
        ("a: {unit: YEARS, type: scalar, 2000-01-01: {«note→value»: 1}}", "a value at no date"),
        (
            "a: {unit: DIMENSIONLESS, type: scalar, max: 1, 2000-01-01: {value: «→0.»75}}",
            "0.75 for 75",
        ),
        (
            "a: {unit: DIMENSIONLESS, type: scalar, 2000-01-01: {value: 1}, 2001-01-01: {value: «true→0»}}",
            "a flag here",
        ),
        (
            "a: {unit: DM_PER_YEAR, type: scalar, 2000-01-01: {value: 1}, 2001-01-01: {unit: EUR_PER_«MONTH→YEAR», value: 1}}",
            "changes its period",
        ),
        (
            "a: {unit: YEARS, type: scalar, add_jahresanfang: «true→false», 2000-01-01: {value: 1}}\na_jahresanfang: {unit: YEARS, type: scalar, 2000-01-01: {value: 1}}",
            "duplicate parameter",
        ),
    ]));
}

#[test]
fn syntax() {
    assert_refused(within(
        "a:\n  unit: YEARS\n  type: scalar\n  2000-01-01: {value: 1}\n@",
        &[
            ("«\t→  »name: a", "tabs"),
            ("  name: «§ 1: a→'§ 1: a'»", "needs quotes"),
            ("  name: «*→»b", "`&name`"),
            ("  name: «&b [*b]→b»", "inside its own anchor"),
            ("  name: a«\0→»", "control character"),
            ("«```→»", "code fence"),
            ("  <<: «1→{}»", "merges mappings"),
            ("  «[name]→name»: a", "a key must be"),
            ("---\n«b: 1→»", "second YAML document"),
        ],
    ));
}

#[test]
fn all_errors_come_at_once_in_the_style_of_rustc() {
    let text = "# Größe\nhöhe_m:\n  unit: EUR_FLWO\n  type: scalar\n  2000-01-01: {note: für ä, value: x}\n  2001: {}\n";
    let expected = "\
error: `EUR_FLWO` is not a unit token
 --> p.yaml:3:9
  |
3 |   unit: EUR_FLWO
  |         ^^^^^^^^
  |
  = help: did you mean `EUR_FLOW`? The registered currencies are `EUR`, `DM`, `PFENNIG`.

error: a number belongs here, but this is `x`
 --> p.yaml:5:36
  |
5 |   2000-01-01: {note: für ä, value: x}
  |                                    ^
  |
  = help: write the number alone, like `1234.5`

error: `2001` is not a date
 --> p.yaml:6:3
  |
6 |   2001: {}
  |   ^^^^
  |
  = help: write a real day as year-month-day, like `2025-01-31`";
    assert_eq!(load(text).unwrap_err(), expected);
}

#[test]
fn a_fault_in_the_registry_does_not_hide_those_in_the_files() {
    let broken = Registry::new().register_currency("DM", "EUR / 2");
    let message =
        load_with(broken, b"a: {unit: DM, type: scalar, 2000-01-01: {value: x}}").unwrap_err();
    assert_eq!(message.matches("error: ").count(), 3, "{message}");
    for words in ["build.rs: there is no base currency", "unknown currency `EUR`", "p.yaml:1"] {
        assert_says(&message, words);
    }
}

#[test]
fn groups() {
    for (name, words) in [
        ("HH", "lower-case"),
        ("hh_", "lower-case"),
        ("", "lower-case"),
        ("m", "period's suffix"),
        ("m_hh", "period's suffix"),
        ("year", "already has a meaning"),
        ("p", "`p_id`"),
        ("in", "keyword"),
        ("1a", "start with a letter"),
        ("hh", "twice"),
    ] {
        assert_says(&load_with(registry().register_group(name), b"").unwrap_err(), words);
    }
    assert!(load_with(registry().register_group("tax_unit"), b"").is_ok());
}

#[test]
fn umlauts_above_a_fault_do_not_move_its_place() {
    let above = "%NOTE größe\n---\nb:\n  description: |\n    § äöü\n  unit: YEARS # ä\n";
    let errors =
        load(format!("{above}  type: scalar\n  2020-01-01: {{note: ä, value: x, reference: a}}"));
    assert_says(&errors.unwrap_err(), "p.yaml:8:32");
}
