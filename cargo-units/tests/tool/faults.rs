//! What cannot be imported is listed with the reason, and the rest is imported all the same.

use crate::{Folder, assert_has, parameter};

#[test]
fn a_parameter_that_cannot_be_imported_is_skipped_with_its_reason() {
    let bracket = |cells: &str| format!("brackets: [{{threshold: {{2020-01-01: 0}}{cells}}}]");
    let cases = [
        ("broken", "values: {2020-01-01: 1".to_owned(), "broken.yaml:1:23: this is not valid YAML"),
        ("empty", String::new(), "no `values`, `brackets` or children"),
        ("never", parameter("null", ""), "it has a value at no date"),
        ("no_date", "2020-13-01: 1".to_owned(), "`2020-13-01` is not a date"),
        ("twice", "values: {2020: 1, 2020-01-01: 2}".to_owned(), "two entries of 2020-01-01"),
        ("no_value", parameter("{valeur: 1}", ""), "the entry of 2020-01-01 has no `value`"),
        ("text", parameter("high", ""), "`high` is no number, flag, day or list"),
        ("nan", parameter(".nan", ""), "`.nan` is no number"),
        ("mixed", "values: {2020-01-01: 1, 2021-01-01: [1]}".to_owned(), "of several kinds"),
        ("nested", parameter("[[1]]", ""), "a list can hold only numbers or words"),
        ("dollars", parameter("1", "unit: currency-USD"), "give it like `--currency USD=GBP/2`"),
        ("percent", parameter("1", "unit: '%'"), "`%` is no unit that the import knows"),
        ("twin_unit", parameter("1", "unit: CO-2"), "the compiler cannot tell it from `CO2`"),
        ("no_rate", bracket(""), "this bracket has no `rate`"),
        ("base", bracket(", rate: {2020-01-01: 1}, base: {2020-01-01: 1}"), "but no `base`"),
        ("endless", bracket(", amount: {2020-01-01: .inf}"), "an `amount` cannot be infinite"),
    ];
    let folder = Folder::with(&[("parameters/sound.yaml", &parameter("1", "unit: currency-GBP"))]);
    folder.write("parameters/carbon.yaml", &parameter("1", "unit: CO2"));
    for (name, text, _) in &cases {
        folder.write(&format!("parameters/{name}.yaml"), text);
    }
    let report = folder.import("");
    for (name, _, reason) in &cases {
        assert_eq!(report[*name][..2], ["", "skipped"], "{name}");
        assert_has(&report[*name][2], reason);
    }
    assert_eq!(report["sound"][0], "sound");
    assert_eq!(folder.import("--update --currency USD=GBP*0.8")["dollars"][0], "dollars");
}

#[test]
fn a_folder_that_is_no_parameter_tree_is_an_error() {
    let folder = Folder::with(&[
        ("model/__init__.py", ""),
        ("model/parameters/a.yaml", ""),
        ("docs/a.md", ""),
    ]);
    for (source, error) in [
        ("nowhere", "cannot read the folder nowhere"),
        ("docs", "docs holds no parameter file"),
        ("model", "model is a whole model; name its folder `parameters`"),
    ] {
        assert_has(&folder.tool(&format!("import openfisca {source} law")).unwrap_err(), error);
    }
    assert!(!folder.path("law").exists());
}

#[test]
fn a_file_as_windows_saves_it_gives_the_same_parameter() {
    let text = "description: Âge\nmetadata:\n  unit: year\nvalues:\n  2020-01-01: 18\n";
    let [clean, saved] =
        [text.to_owned(), format!("\u{feff}{}", text.replace('\n', "\r\n"))].map(|text| {
            let folder = Folder::with(&[("parameters/age.yaml", &text)]);
            folder.import("");
            folder.read("law/src/imported.yaml")
        });
    assert_has(&clean, "value: 18");
    assert_eq!(clean, saved);
}
