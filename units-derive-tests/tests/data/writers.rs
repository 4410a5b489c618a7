//! Results as colleagues want them: workbooks, Stata files, and CSV for a German Excel.

use std::fs::File;

use ::parquet::file::reader::{FileReader, SerializedFileReader};
use calamine::{Data as Cell, Reader, Xlsx};
use units_core::data::{FileSink, stream};

use crate::*;

const FILE: &str = "\
p_id,lohn_m,geburtstag,beginn,ist_mieter,notiz,plz,gewicht
1,1000.1,2007-03-31,2010-01,true,=1+1,01001,2.5
2,0.7,1899-12-31,1959-12,false,,53113,
";

const TARGETS: &str = "lohn_y,geburtstag,beginn,ist_mieter";

fn source() -> Source {
    csv(FILE).keep(["notiz", "plz", "gewicht"])
}

#[test]
fn every_type_of_column_is_read_back_from_every_format() {
    let (folder, output) = (tempfile::tempdir().unwrap(), compute(source(), TARGETS).unwrap());
    for name in ["out.xlsx", "out.dta", "out.parquet"] {
        let path = folder.path().join(name);
        let mut sink = FileSink::create(&path).unwrap();
        stream(&run(TARGETS), source().split_by("p_id").batch_rows(1), [], &mut sink).unwrap();
        sink.finish().unwrap();
        let again = Source::file(path).keep(["notiz", "plz", "gewicht"]);
        assert_eq!(outcome(again, TARGETS), text(&output), "{name}");
    }
}

#[test]
fn numbers_are_printed_without_binary_noise() {
    let output = compute(csv(FILE), "lohn_y").unwrap();
    assert_eq!(output.results()["lohn_y"].floats().unwrap()[1], 8.399999999999999);
    assert_eq!(text(&output), "p_id,lohn_y\n1,12001.2\n2,8.4\n");
}

#[test]
fn a_workbook_keeps_text_as_text_and_says_what_was_run() {
    let (folder, run) = (tempfile::tempdir().unwrap(), run(TARGETS).multiply("lohn_m", 1.0));
    let path = folder.path().join("out.xlsx");
    Data::read(&run, source()).unwrap().compute(&run).unwrap().save(&path).unwrap();
    let mut workbook: Xlsx<_> = calamine::open_workbook(path).unwrap();
    assert!(workbook.worksheet_formula("results").unwrap().is_empty());
    let results = workbook.worksheet_range("results").unwrap();
    assert_eq!(results[1][1..3], ["=1+1", "01001"].map(|text| Cell::String(text.to_owned())));
    assert_eq!(results[2][4], Cell::Float(8.4));
    let about = workbook.worksheet_range("about").unwrap();
    let about = Vec::from_iter(about.rows().map(|row| format!("{}|{}|{}", row[0], row[1], row[2])));
    for row in ["date|2025-01-01|", "reform|lohn_m *= 1|", "lohn_y|lohn_m per year|EUR/year"] {
        assert!(about.contains(&row.to_owned()), "{row} is not in {about:?}");
    }
    assert!(about.iter().any(|row| row.starts_with("version|units-derive-tests ")));
}

#[test]
fn what_a_sheet_cannot_hold_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.xlsx");
    let table = units_core::Table::new().with("p_id", Vec::from_iter(0..1_i64 << 20));
    let error = Output::from(run("p_id").compute(&table).unwrap()).save(&path).unwrap_err();
    assert!(error.to_string().contains("1048575 rows"), "{error}");
    let long =
        compute(csv(format!("p_id,a\n1,{}\n", "x".repeat(40_000))).keep(["a"]), "p_id").unwrap();
    assert!(long.save(&path).unwrap_err().to_string().contains("`a` has more in row 1"));
    assert!(!path.exists());

    long.save(path.with_extension("dta")).unwrap();
    assert_eq!(outcome(Source::file(path.with_extension("dta")).keep(["a"]), "p_id"), text(&long));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_in_every_format() {
    const NAME: &str = "writers::a_full_disk_is_an_error_in_every_format";
    if std::env::var_os("DISK_IS_FULL").is_none() {
        // The limit on a file's size holds for a whole process, and for temporary files too.
        let done = std::process::Command::new("sh")
            .args(["-c", "trap '' XFSZ && ulimit -f 8 && exec \"$0\" --exact \"$1\""])
            .args([std::env::current_exe().unwrap(), NAME.into()])
            .env("DISK_IS_FULL", "1")
            .output()
            .unwrap();
        return assert!(String::from_utf8_lossy(&done.stdout).contains("1 passed"), "{done:?}");
    }
    let table = units_core::Table::new().with("p_id", Vec::from_iter(0..5000_i64));
    let output = Output::from(run("p_id").compute(&table).unwrap());
    let folder = tempfile::tempdir().unwrap();
    for name in ["out.csv", "out.parquet", "out.dta", "out.xlsx"] {
        let error = output.save(folder.path().join(name)).unwrap_err().to_string();
        assert!(error.contains("cannot be written") && error.contains("too large"), "{error}");
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}

#[test]
fn parquet_records_the_facts() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.parquet");
    compute(csv(FILE), "lohn_y").unwrap().save(&path).unwrap();
    let reader = SerializedFileReader::new(File::open(path).unwrap()).unwrap();
    let pairs = reader.metadata().file_metadata().key_value_metadata().unwrap();
    let value =
        |key| pairs.iter().find(|it| it.key == key).and_then(|it| it.value.clone()).unwrap();
    assert_eq!(["date", "reform", "currency"].map(value), ["2025-01-01", "none", "EUR"]);
    assert!(
        value("units").contains(r#""lohn_y":"EUR/year""#)
            && value("version").contains("units-core")
    );
    assert!(value("labels").contains(r#""lohn_y":"lohn_m per year""#));
}

#[test]
fn tags_in_names_and_labels_keep_marks_from_being_read_as_euros() {
    let (folder, run) = (tempfile::tempdir().unwrap(), run("lohn_m").currency("DM"));
    let output = Data::read(&run, csv("p_id,lohn_m\n1,1955.83\n")).unwrap().compute(&run).unwrap();
    let output = output.units_in_names(true);
    for name in ["out.parquet", "out.dta", "out.xlsx"] {
        output.save(folder.path().join(name)).unwrap();
        assert_eq!(
            outcome(Source::file(folder.path().join(name)), "lohn_m"),
            "p_id,lohn_m\n1,1000.0\n"
        );
    }
    assert_eq!(output.into_record_batch().schema_ref().field(1).name(), "lohn_m [DM/month]");
}

#[test]
fn csv_for_a_german_excel_has_its_marks_and_is_read_back() {
    let output = compute(source(), TARGETS).unwrap();
    let german = text(&output.clone().excel_de(true));
    assert!(german.starts_with("\u{feff}p_id;notiz;plz;"), "{german}");
    assert!(
        german.contains("\r\n1;'=1+1;01001;2,5;12001,2;2007-03-31;2010-01;WAHR\r\n"),
        "{german}"
    );
    assert_eq!(outcome(csv(german).keep(["notiz", "plz", "gewicht"]), TARGETS), text(&output));
}
