//! Stata, Excel, gzip and folders of parts. `fixtures/make.py` writes the files.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use units_core::data::{ColumnMap, CsvSink, stream};

use crate::*;

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/fixtures").join(name)
}

fn file(name: &str) -> Source {
    Source::file(path(name))
}

/// Calls `check` with a source that has these bytes.
fn with_bytes<T>(bytes: &[u8], check: impl FnOnce(Source) -> T) -> T {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    check(Source::file(file.path()))
}

const SAME: [&str; 6] =
    ["pandas.dta", "old.dta", "pandas.xlsx", "pandas.csv.gz", "lz4.parquet", "nan.parquet"];

#[test]
fn every_format_gives_the_same_results_whole_and_in_batches() {
    for name in SAME {
        assert_eq!(outcome(file(name), COLUMNS), CLEAN, "{name}");
        let (mut bytes, source) = (Vec::new(), file(name).split_by("p_id").batch_rows(1));
        stream(&run("alter"), source, [], &mut CsvSink::new(&mut bytes)).unwrap();
        assert_eq!(bytes, b"p_id,alter\n7,41\n3,29\n90,39\n", "{name}");
    }
    assert_eq!(outcome(file("brotli.parquet"), "alter"), "p_id,alter\n7,41\n3,29\n90,39\n");
    assert_eq!(outcome(csv(fs::read(path("pandas.csv.gz")).unwrap()), COLUMNS), CLEAN);
    assert_eq!(
        outcome(file("int128.parquet"), "zinsen_m"),
        "p_id,zinsen_m\n7,0.0\n3,0.0\n90,0.0\n"
    );
    for name in ["nested.parquet", "nested.xlsx"] {
        assert_eq!(outcome(file(name), "wohnen__miete_m_hh"), "p_id,wohnen__miete_m_hh\n1,500.0\n");
    }
}

#[test]
fn stata_has_dates_long_texts_labels_and_missing_values() {
    for name in ["pandas.dta", "old.dta"] {
        let kept = outcome(file(name).keep(["ort", "welle", "status"]).dates("welle"), "p_id");
        assert!(
            kept.contains("7,Köln,2024-07-01,Angestellt\n3,,2024-07-01,NichtErwerbstätig\n"),
            "{kept}"
        );
    }
    let survey = |more: &str| {
        let map = format!("p_id: pid\nist_mieter: mieter\n{more}");
        file("survey.dta").map(ColumnMap::parse("map", &map).unwrap())
    };
    assert_eq!(outcome(survey(""), "ist_mieter"), "p_id,ist_mieter\n1,true\n2,false\n3,false\n");
    assert_refused(
        survey("lohn_m: brutto"),
        "lohn_m",
        &["row 3, column `brutto`", "`.a` is a missing"],
    );
    assert_refused(survey("status: stib"), "status", &["row 2", "`Beamte` is not a category"]);
    for values in ["{6: Verbeamtet}", "{Beamte: Verbeamtet}"] {
        let statuses =
            outcome(survey(&format!("status: {{from: stib, values: {values}}}")), "status");
        assert_eq!(statuses, "p_id,status\n1,Angestellt\n2,Verbeamtet\n3,Angestellt\n");
    }
    let told = notices(&compute(survey("zinsen_m: brutto"), "zinsen_m").unwrap()).join("\n");
    assert!(told.contains("-1 has the label `[-1] keine Angabe`"), "{told}");
    let recoded = survey("lohn_m: {from: brutto, values: {keine Angabe: 5, .a: 6}}");
    assert_eq!(outcome(recoded, "lohn_m"), "p_id,lohn_m\n1,100.0\n2,5.0\n3,6.0\n");
}

#[test]
fn a_name_that_pandas_has_cut_for_stata_never_gives_way_to_a_default() {
    let long = "wohnen__kosten_für_heizung_und_wasser_m";
    let cut = "wohnen__kosten_f_r_heizung_und_w";
    assert_eq!(outcome(file("cut.dta"), "fläche_hh"), "p_id,fläche_hh\n1,50.0\n");
    assert_refused(file("cut.dta"), long, &["32 characters", cut, long, "`Source::map`"]);
    let mapped = file("cut.dta").map(ColumnMap::parse("map", &format!("{long}: {cut}")).unwrap());
    let (folder, output) = (tempfile::tempdir().unwrap(), compute(mapped, long).unwrap());
    output.save(folder.path().join("out.dta")).unwrap();
    let again = outcome(Source::file(folder.path().join("out.dta")), long);
    assert_eq!(again, format!("p_id,{long}\n1,80.0\n"));
}

#[test]
fn a_workbook_is_read_as_people_type_it() {
    let output = compute(file("typed.xlsx").keep(["welle"]), "lohn_m").unwrap();
    assert_eq!(text(&output), "p_id,welle,lohn_m\n1,2024-07-01,1200.5\n2,2024-07-01,7.25\n");
    assert!(notices(&output)[0].contains("the sheet `Personen` is read, and `Kopie` is not"));
    assert_refused(file("typed.xlsx"), "alter", &["row 6, column `alter`", "`#N/A`"]);
    assert_refused(file("typed.xlsx"), "zinsen_m", &["row 4", "result was not saved"]);
}

/// A workbook as XlsxWriter saves it, with a formula whose result is 0.
fn workbook_with_a_formula(calculation: &str) -> Vec<u8> {
    let relation = |kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        let one = format!(r#"<Relationship Id="a" Type="{kinds}/{kind}" Target="{target}"/>"#);
        format!("<Relationships>{one}</Relationships>")
    };
    let sheets = r#"<sheets><sheet name="s" r:id="a"/></sheets>"#;
    let sheet = r#"<worksheet><sheetData>
        <row><c t="str"><v>p_id</v></c><c t="str"><v>lohn_m</v></c></row>
        <row><c><v>0</v></c><c><f>2*600</f><v>0</v></c></row></sheetData></worksheet>"#;
    let parts = [
        ("[Content_Types].xml", "<a/>".to_owned()),
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml")),
        ("xl/workbook.xml", format!("<workbook>{sheets}<calcPr {calculation}/></workbook>")),
        ("xl/worksheets/sheet1.xml", sheet.to_owned()),
    ];
    zip_with(&parts.each_ref().map(|(name, text)| (*name, text.as_bytes(), 1)))
}

#[test]
fn the_zero_that_a_script_saves_for_a_formula_is_no_result() {
    with_bytes(&workbook_with_a_formula(r#"fullCalcOnLoad="1""#), |source| {
        assert_refused(source, "lohn_m", &["row 2, column `lohn_m`", "result was not saved"]);
    });
    let computed = with_bytes(&workbook_with_a_formula(""), |source| outcome(source, "lohn_m"));
    assert_eq!(computed, "p_id,lohn_m\n0,0.0\n");
}

#[test]
fn a_folder_of_parts_has_its_partitions_as_columns() {
    assert_eq!(outcome(file("parts"), COLUMNS), CLEAN);

    let folder = tempfile::tempdir().unwrap();
    let add = |name: &str, rows: &str| {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let targets = rows.lines().next().unwrap();
        compute(csv(rows), targets).unwrap().save(path).unwrap();
    };
    let parts = || Source::file(folder.path());
    add("ort=a%2Fb/part-10.parquet", "p_id,alter,lohn_m\n2,20,2");
    add("ort=a%2Fb/part-9.parquet", "p_id,lohn_m,alter\n1,1,10");
    add("ort=__HIVE_DEFAULT_PARTITION__/0.parquet", "p_id,alter,lohn_m\n3,30,3");
    assert_eq!(
        outcome(parts().keep(["ort"]), "alter"),
        "p_id,ort,alter\n3,,30\n1,a/b,10\n2,a/b,20\n"
    );
    add("ort=c/0.parquet", "p_id,alter,lohn_m\n4,1,1\n2,1,1");
    assert_refused(
        parts(),
        "alter",
        &["0.parquet, row 2, column `p_id`", "part-10.parquet, row 1"],
    );
    add("ort=c/0.parquet", "p_id,alter,lohn_m,zinsen_m\n4,1,1,1");
    assert_refused(parts(), "zinsen_m", &["differ in the column `zinsen_m`"]);
    fs::create_dir(folder.path().join("_temporary")).unwrap();
    assert_refused(parts(), "alter", &["still being written"]);
}

#[test]
fn other_formats_are_named() {
    let archive = |name| zip_with(&[(name, b"a".as_slice(), 1)]);
    for (bytes, name) in [
        (b"$FL2@(#) IBM SPSS".to_vec(), "SPSS"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0".to_vec(), "(.xls)"),
        (b"BZh91AY&SY\0".to_vec(), "bzip2"),
        (b"[\n  {\"p_id\": 1}]".to_vec(), "JSON"),
        (b"<!DOCTYPE html>".to_vec(), "web page"),
        (archive("content.xml"), ".ods"),
        (archive("in.csv"), "ZIP archive"),
    ] {
        with_bytes(&bytes, |source| assert_refused(source, "alter", &[name, "not read"]));
    }
    assert_refused(csv(fs::read(path("old.dta")).unwrap()), "alter", &["Stata", "pipe"]);
}

/// An archive whose parts each repeat some bytes.
fn zip_with(parts: &[(&str, &[u8], usize)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for &(name, bytes, times) in parts {
        archive.start_file(name, stored).unwrap();
        (0..times).for_each(|_| archive.write_all(bytes).unwrap());
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn each_reader_refuses_what_is_past_its_limit() {
    let types = ("[Content_Types].xml", b"<a/>".as_slice(), 1);
    let long_cell = zip_with(&[types, ("xl/worksheets/sheet1.xml", &[b'x'; 1024], 1100)]);
    with_bytes(&long_cell, |source| assert_refused(source, "alter", &["a cell", "1 MiB"]));
    let texts = zip_with(&[types, ("xl/sharedStrings.xml", &b"<si/>".repeat(1 << 16), 410)]);
    with_bytes(&texts, |source| assert_refused(source, "alter", &["texts and styles", "128 MiB"]));

    // A set of labels that claims four gigabytes, in a file that is small and in one that is not.
    let mut stata = fs::read(path("pandas.dta")).unwrap();
    let at = stata.windows(5).position(|bytes| bytes == b"<lbl>").unwrap() + 5;
    stata[at..at + 4].copy_from_slice(&0xf000_0000_u32.to_le_bytes());
    with_bytes(&stata, |source| assert_refused(source, "alter", &["damaged"]));
    stata[at..at + 4].copy_from_slice(&(257_u32 << 20).to_le_bytes());
    let mut sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.write_all(&stata).unwrap();
    sparse.as_file().set_len(258 << 20).unwrap();
    assert_refused(Source::file(sparse.path()), "alter", &["labels", "256 MiB"]);

    // Labels that all begin at the start of one long text.
    let (count, long) = (300_u32, 1_u32 << 20);
    stata[at..at + 4].copy_from_slice(&(8 + 8 * count + long).to_le_bytes());
    stata.truncate(at + 4 + 129 + 3);
    stata.extend([count, long].map(u32::to_le_bytes).concat());
    stata.extend([vec![0; 8 * count as usize], vec![b'x'; long as usize]].concat());
    stata.extend(b"</lbl></value_labels></stata_dta>");
    with_bytes(&stata, |source| assert_refused(source, "alter", &["labels", "256 MiB"]));

    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("a/".repeat(17)).join("b")).unwrap();
    assert_refused(Source::file(folder.path()), "alter", &["16 levels"]);
}

#[test]
fn damaged_files_cause_no_panic_and_a_cut_file_gives_no_part_of_the_results() {
    let mut random = fastrand::Rng::with_seed(16);
    for name in &SAME[..5] {
        let (sound, mut refused) = (fs::read(path(name)).unwrap(), 0);
        for round in 0..150 {
            let mut bytes = sound.clone();
            if round % 5 == 0 {
                bytes.truncate(random.usize(..bytes.len()));
            }
            for _ in 0..round % 5 {
                let at = random.usize(..bytes.len());
                bytes[at] = [0, 0xff, 0x7f, random.u8(..)][random.usize(..4)];
            }
            match with_bytes(&bytes, |source| compute(source, COLUMNS)) {
                Ok(output) if round % 5 == 0 => assert_eq!(text(&output), CLEAN, "{name} {round}"),
                Ok(_) => {}
                Err(_) => refused += 1,
            }
        }
        assert!(refused > 30, "{name}: {refused}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn damaged_files_are_refused_under_a_cap_on_memory() {
    let done = std::process::Command::new("sh")
        .args(["-c", "ulimit -d 200000 && exec \"$0\" formats::damaged_files_cause_no_panic"])
        .arg(std::env::current_exe().unwrap())
        .env("RAYON_NUM_THREADS", "2")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&done.stdout).contains("1 passed"), "{done:?}");
}
