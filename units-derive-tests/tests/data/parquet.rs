//! Parquet as other programs write it. `fixtures/make.py` makes the files.

use std::fs;
use std::path::PathBuf;

use crate::*;

fn path(name: &str) -> PathBuf {
    PathBuf::from(format!("{}/tests/data/fixtures/{name}.parquet", env!("CARGO_MANIFEST_DIR")))
}

#[test]
fn files_of_other_programs_give_the_same_result() {
    for name in ["pyarrow", "polars", "pandas"] {
        let output = compute(Source::file(path(name)), COLUMNS).unwrap();
        assert_eq!((text(&output), notices(&output)), (CLEAN.to_owned(), vec![]), "{name}");
    }
}

#[test]
fn field_metadata_tags_a_column() {
    assert_eq!(outcome(Source::file(path("tagged")), "lohn_m"), "p_id,lohn_m\n1,1000.0\n");
}

#[test]
fn an_index_that_pandas_keeps_in_the_metadata_is_a_column() {
    let results = outcome(Source::file(path("range_index")), "alter");
    assert_eq!(results, "p_id,alter\n10,41\n12,29\n14,39\n");
}

#[test]
fn another_compression_is_named() {
    assert_refused(Source::file(path("brotli")), "alter", &["brotli", "snappy"]);
}

#[test]
fn many_row_groups_keep_their_order() {
    let ids: Vec<i64> = (0..300_000).rev().collect();
    let table = units_core::Table::new().with("p_id", ids.clone()).with("alter", ids.clone());
    let file = tempfile::Builder::new().suffix(".parquet").tempfile().unwrap();
    Output::from(run("alter").compute(&table).unwrap()).save(&file).unwrap();
    let output = compute(Source::file(&file), "alter").unwrap();
    assert!(output.results()["alter"].wholes() == Some(&ids));
}

#[test]
fn a_damaged_file_gives_an_error() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let bytes = fs::read(path("pyarrow")).unwrap();
    fs::write(&file, &bytes[..bytes.len() - 1]).unwrap();
    assert_refused(Source::file(&file), COLUMNS, &["damaged or cut off"]);

    let mut random = fastrand::Rng::with_seed(7);
    let refused = (0..300).filter(|_| {
        let mut damaged = bytes.clone();
        damaged[random.usize(4..bytes.len())] = random.u8(..);
        fs::write(&file, damaged).unwrap();
        compute(Source::file(&file), COLUMNS).is_err()
    });
    assert!(refused.count() > 30);
}
