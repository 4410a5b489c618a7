//! Each limit holds where it is stated, and not before.

use super::*;
use crate::parameters::yaml::{YamlFile, parse};

fn syntax_errors(text: &str) -> String {
    let mut errors = Vec::new();
    parse(&YamlFile::new("p.yaml", text), &mut errors);
    render(&errors)
}

#[test]
fn levels_count_in_lists_mappings_and_aliases() {
    let lists = |levels, core: &str| format!("{}{core}{}", "[".repeat(levels), "]".repeat(levels));
    let mappings = |levels| format!("{}1{}", "{a: ".repeat(levels), "}".repeat(levels));
    let aliased = |levels: usize| format!("[&a {}, {}]", lists(29, "1"), lists(levels - 30, "*a"));
    for (levels, is_refused) in [(32, false), (33, true), (40, true)] {
        for text in [lists(levels, "1"), mappings(levels), aliased(levels)] {
            assert_eq!(syntax_errors(&text).contains("limit of 32 levels"), is_refused, "{text}");
        }
    }
}

#[test]
fn an_alias_counts_in_full_and_a_long_text_by_its_length() {
    // The text counts 1,000 times, and the outer list once.
    let text = |rest: usize| {
        let (long, aliases) = ("x".repeat(64 * 999), ", *a".repeat(498));
        format!("[{}&a {long}{aliases}]", "1, ".repeat(rest))
    };
    assert_eq!(syntax_errors(&text(999)), "");
    assert_says(&syntax_errors(&text(1000)), "limit of 500000 values");
}

#[test]
fn a_file_that_is_too_large_is_not_read_in_part() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let read = |length| {
        std::fs::write(file.path(), "#".repeat(length)).unwrap();
        YamlFile::read(file.path()).map(|source| source.text.len()).map_err(|e| e.to_string())
    };
    assert_eq!(read(4 << 20), Ok(4 << 20));
    assert_says(&read(5 << 20).unwrap_err(), "limit of 4 MiB");
}

#[test]
fn a_history_counts_with_its_updates_written_out() {
    let text = |dates: usize| {
        let entries: String = (1001..1000 + dates)
            .map(|year| format!(", {year}-01-01: {{updates_previous: true}}"))
            .collect();
        format!(
            "a: {{input_unit: YEARS, output_unit: YEARS, type: require_converter, \
             1000-01-01: {{x: [{}]}}{entries}}}",
            "1, ".repeat(5000),
        )
    };
    catalog(&text(99));
    let message = load(text(110)).unwrap_err();
    assert_eq!(message.matches("histories pass the limit of 500000 values").count(), 1);
}

#[test]
fn a_table_has_at_most_100_000_keys() {
    let table = |last| {
        load(format!(
            "a: {{input_unit: YEARS, output_unit: YEARS, \
             type: sparse_to_consecutive_int_lookup_table, \
             2000-01-01: {{min_int_in_table: -50_000, max_int_in_table: {last}, 0: 1}}}}"
        ))
    };
    assert!(table(49_999).is_ok());
    assert_says(&table(50_000).unwrap_err(), "limit of 100000 keys");
}

#[test]
fn an_error_does_not_repeat_a_huge_line() {
    let value = "ä".repeat(5000);
    let text = format!("a: {{unit: YEARS, type: scalar, 2000-01-01: {{value: {value}}}}}");
    let message = load(text).unwrap_err();
    assert_says(&message, "p.yaml:1:52");
    assert!(message.len() < 1500, "{message}");
}

#[test]
fn two_groups_whose_names_have_the_same_hash_are_refused() {
    let mut names = std::collections::HashMap::new();
    let (first, second) = (0..)
        .map(|number| format!("g{number}"))
        .find_map(|name| {
            Some((names.insert(crate::build::codegen::group_id(&name), name.clone())?, name))
        })
        .unwrap();
    let registry = Registry::new().register_group(&first).register_group(&second);
    assert_says(&load_with(registry, b"").unwrap_err(), "build.rs: the compiler cannot tell");
}
