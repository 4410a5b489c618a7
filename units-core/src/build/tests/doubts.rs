//! Updates that are allowed, but likely a slip.

use super::*;

fn warnings(update: &str) -> String {
    let text = format!(
        "d:\n  type: dict\n  unit: YEARS\n  \
         2000-01-01: {{grenze: 1, stufe_1: 2, a: 3, ost: {{satz: 4, 1: 5}}, west: {{bonus: 6}}}}\n  \
         2001-01-01: {{updates_previous: true, {update}}}"
    );
    let file = File { path: "p.yaml".to_owned(), namespace: String::new(), bytes: text.into() };
    render(&registry().check(&[file], Vec::new()).unwrap().1)
}

#[test]
fn a_misspelt_or_misplaced_leaf_is_warned_of() {
    for (update, words) in [
        ("grenez: 2", "did you mean `grenze`?"),
        ("west: {bonsu: 2}", "did you mean `bonus`?"),
        ("satz: 2", "another depth"),
        ("1: 2", "another depth"),
        ("ost: {grenze: 2}", "another depth"),
    ] {
        let text = warnings(update);
        assert!(text.starts_with("warning: ") && text.contains("p.yaml:5:"), "{update}: {text}");
        assert_says(&text, words);
    }
}

#[test]
fn a_leaf_that_is_plainly_new_is_not() {
    for update in [
        "grenze: 2",
        "stufe_2: 1",
        "b: 1",
        "ost: {bonus: 1, 2: 1}",
        "grenze: 2, grenzen: 1",
        "neu: 1",
    ] {
        assert_eq!(warnings(update), "", "{update}");
    }
}
