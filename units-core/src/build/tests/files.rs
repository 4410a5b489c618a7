//! Files as people save them, files past the limits, and folders.

use std::fs;
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use super::*;

#[test]
fn every_way_of_saving_gives_the_same_parameters() {
    let clean = catalog(SAMPLE);
    let marked = format!("\u{feff}{SAMPLE}");
    let texts = [
        SAMPLE.replace('\n', "\r\n"),
        SAMPLE.replace('\n', "\r"),
        SAMPLE.replace("  ", "\u{a0}\u{a0}"),
        SAMPLE.replace("}\n", "}  \t\n"),
        SAMPLE.replace("1990-01-01", "'1990-01-01'"),
        SAMPLE.replace("true", "TRUE"),
        SAMPLE.nfd().collect(),
        SAMPLE.trim_end().to_owned(),
        format!("{SAMPLE}...\n---\n\x1a"),
        marked.clone(),
    ];
    let encoded = [
        encoding_rs::WINDOWS_1252.encode(SAMPLE).0.into_owned(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        SAMPLE.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let saved = load(&bytes).unwrap_or_else(|errors| panic!("{errors}"));
        assert!(clean.names().eq(saved.names()));
        clean.names().for_each(|name| assert_eq!(clean.get(name), saved.get(name)));
    }
    assert_eq!(catalog("# Nothing yet.\n").names().count(), 0);
}

#[test]
fn numbers_are_read_in_each_spelling() {
    let spellings =
        ["inf", ".inf", "+Inf", "-.INF", "1_000.5", "1e3", "010", "−2", ".5", "0x10", "!!float 3"];
    let infinity = f64::INFINITY;
    let numbers =
        [infinity, infinity, infinity, -infinity, 1000.5, 1e3, 10.0, -2.0, 0.5, 16.0, 3.0];
    for (text, number) in spellings.into_iter().zip(numbers) {
        let all =
            catalog(&format!("a: {{unit: EUR, type: scalar, 2000-01-01: {{value: {text}}}}}"));
        assert_eq!(At(&all, "2000-01-01", "EUR").number("a"), number, "{text}");
    }
}

#[test]
fn anchors_and_merge_keys_are_followed() {
    let all = catalog(
        "a: &a {unit: EUR, type: dict, 2000-01-01: &old {x: 1, y: 2}}\n\
         b: {2001-01-01: {x: 3, <<: [{y: 4}, *old]}, <<: *a}",
    );
    let at = |date| ["b.x", "b.y"].map(|path| At(&all, date, "EUR").number(path));
    assert_eq!([at("2000-01-01"), at("2001-01-01")], [[1.0, 2.0], [3.0, 4.0]]);
}

#[test]
fn a_file_past_a_limit_is_refused() {
    let laughs = (1..30).map(|n| format!("a{n}: &a{n} [*a{0}, *a{0}, *a{0}]\n", n - 1));
    let chain = (1..40).map(|n| format!("a{n}: &a{n} [*a{}]\n", n - 1));
    for (text, words) in [
        ("#".repeat(5 << 20), "limit of 4 MiB"),
        (format!("[{}]", "1,".repeat(600_000)), "limit of 500000 values"),
        ("[".repeat(100_000), "limit of 32 levels"),
        ("- ".repeat(100_000), "limit of 32 levels"),
        (format!("a0: &a0 1\n{}", chain.collect::<String>()), "limit of 32 levels"),
        (format!("a0: &a0 1\n{}", laughs.collect::<String>()), "limit of 500000 values"),
    ] {
        assert_says(&load(text).unwrap_err(), words);
    }
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let text: String = (0..300).map(|n| format!("a{n}: 1\n")).collect();
    assert!(load(text).unwrap_err().ends_with("error: and at least 100 more"));
}

#[test]
fn a_fault_that_many_dates_share_hides_no_other() {
    let dates: String = (1000..1400).map(|year| format!(", {year}-01-01: {{value: 1}}")).collect();
    let text =
        format!("a: {{unit: EURO, type: scalar{dates}}}\nb: {{unit: MARK, type: scalar{dates}}}");
    assert_eq!(load(text).unwrap_err().matches("error: ").count(), 2);
}

fn write(root: &Path, path: &str, name: &str) {
    let path = root.join(path);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, format!("{name}: {{unit: YEARS, type: scalar, 2000-01-01: {{value: 1}}}}"))
        .unwrap();
}

/// The names that a build of `src` embeds.
fn build(root: &Path) -> Result<Vec<&'static str>, String> {
    let out = root.join("out");
    fs::create_dir_all(&out).unwrap();
    registry().parameters(root.join("src")).write(&out).map_err(|errors| render(&errors))?;
    Ok(Catalog::decode(fs::read(out.join("parameters.bin")).unwrap().leak()).names().collect())
}

#[test]
fn a_folder_is_a_namespace_and_each_build_sees_it_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    assert_says(&build(root).unwrap_err(), "cannot read the parameter folder");
    for path in
        ["p.yaml", "a/gro\u{308}sse/p.YML", "a/.p.yaml", ".old/p.yaml", "a/p.yaml~", "my-code/p.rs"]
    {
        write(&root.join("src"), path, "x");
    }
    #[cfg(unix)]
    std::os::unix::fs::symlink(root.join("src"), root.join("src/a/back")).unwrap();
    for _ in 0..2 {
        assert_eq!(build(root).unwrap(), ["a__grösse__x", "x"]);
    }
    write(root, "src/p.yaml", "y");
    assert_eq!(build(root).unwrap(), ["a__grösse__x", "y"]);
    write(root, "src/q.yaml", "y");
    assert_says(&build(root).unwrap_err(), "duplicate parameter `y`");
    fs::remove_file(root.join("src/q.yaml")).unwrap();
    fs::remove_file(root.join("src/p.yaml")).unwrap();
    assert_eq!(build(root).unwrap(), ["a__grösse__x"]);
    write(root, "src/my-code/p.yaml", "x");
    assert_says(&build(root).unwrap_err(), "`my-code`");
    let everything = registry().parameters(root).write(&root.join("out"));
    assert_says(&render(&everything.unwrap_err()), "holds Cargo's output");
}
