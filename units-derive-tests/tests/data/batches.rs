//! A run in batches gives what a run on the whole table gives, and refuses the same data.

use std::fmt::Write;

use units_core::Hint;
use units_core::data::{CsvSink, FileSink, stream};

use crate::*;

const TARGETS: &str = "lohn_m_hh,lohnanteil,partnerlohn_m,status";

fn streamed(source: Source, targets: &str) -> Result<String, DataError> {
    let mut bytes = Vec::new();
    stream(&run(targets), source, [], &mut CsvSink::new(&mut bytes))?;
    Ok(String::from_utf8(bytes).unwrap())
}

/// Households of one to four persons with ids in no order, whose first two are partners.
fn households(count: u64, first_id: u64) -> String {
    let mut random = fastrand::Rng::with_seed(count);
    let mut numbers: Vec<_> = (0..count).collect();
    random.shuffle(&mut numbers);
    let mut file = "p_id,hh_id,ort,lohn_m,p_id_partner,status\n".to_owned();
    for number in numbers {
        let (size, id) = (random.u64(1..=4), first_id + 4 * number);
        for member in 0..size {
            let partner =
                if member < 2 && size > 1 { (id + 1 - member).to_string() } else { String::new() };
            let (wage, status) = (random.u32(1..900_000), ["Verbeamtet", ""][random.usize(..2)]);
            let (p_id, wage) = (id + member, f64::from(wage) / 100.0);
            writeln!(file, "{p_id},{id},Ort {number},{wage},{partner},{status}").unwrap();
        }
    }
    file
}

#[test]
fn the_bytes_do_not_depend_on_the_cuts() {
    for first_id in [1, u64::MAX - 1000] {
        let file = households(200, first_id);
        let whole = outcome(csv(file.clone()).keep(["ort"]), TARGETS);
        assert!(whole.starts_with("p_id,ort,lohn_m_hh,"), "{whole}");
        for (column, rows) in [("hh_id", 1), ("hh_id", 7), ("ort", 50), ("ort", 10_000)] {
            let source = csv(file.clone()).keep(["ort"]).split_by(column).batch_rows(rows);
            assert_eq!(streamed(source, TARGETS).unwrap(), whole, "{column} {rows}");
        }
    }
}

#[test]
fn a_large_file_comes_in_batches_of_the_size_asked_with_the_notices_of_all() {
    let file = households(30_000, 1);
    let whole = compute(csv(file.clone()), TARGETS).unwrap();
    let (mut sizes, mut rows) = (Vec::new(), String::new());
    let source = csv(file).split_by("hh_id").batch_rows(5000);
    let told = stream(&run(TARGETS), source, [], &mut |output: Output| {
        sizes.push(output.results().rows());
        rows.push_str(text(&output).split_once('\n').unwrap().1);
        Ok(())
    });
    assert_eq!(rows, text(&whole).split_once('\n').unwrap().1);
    assert!(sizes.len() > 6 && sizes.iter().all(|&size| size <= 10_000), "{sizes:?}");
    assert_eq!(told.unwrap(), whole.results().notices());
}

#[test]
fn parquet_is_written_and_read_in_batches() {
    let folder = tempfile::tempdir().unwrap();
    let (path, file) = (folder.path().join("out.parquet"), households(300, 1));
    let mut sink = FileSink::create(&path).unwrap();
    let source = csv(file.clone()).keep(["ort"]).split_by("hh_id").batch_rows(90);
    stream(&run("hh_id,lohn_m,p_id_partner,status"), source, [], &mut sink).unwrap();
    assert!(!path.exists());
    sink.finish().unwrap();
    let whole = outcome(csv(file).keep(["ort"]), TARGETS);
    for rows in [1, 64, 5000] {
        let source = Source::file(&path).keep(["ort"]).split_by("ort").batch_rows(rows);
        assert_eq!(streamed(source, TARGETS).unwrap(), whole);
    }
}

#[test]
fn record_batches_are_cut_anew() {
    let file = households(100, 1);
    let batch = compute(csv(file.clone()), "hh_id,lohn_m,p_id_partner,status").unwrap();
    let batch = batch.into_record_batch();
    let pieces = [batch.slice(0, 1), batch.slice(1, 0), batch.slice(1, batch.num_rows() - 1)];
    let source = Source::batches(pieces).split_by("hh_id").batch_rows(16);
    assert_eq!(streamed(source, TARGETS).unwrap(), outcome(csv(file), TARGETS));
}

#[test]
fn a_table_without_rows_gives_a_header() {
    let source = csv("p_id,hh_id,lohn_m\n").split_by("hh_id");
    assert_eq!(streamed(source, "lohn_m_hh").unwrap(), "p_id,lohn_m_hh\n");
}

#[test]
fn what_crosses_a_part_is_refused_wherever_the_batches_are_cut() {
    let large = u64::MAX.to_string();
    for (rows, words) in [
        ("1,5,a,1,\n2,6,b,1,\n3,7,c,1,\n4,8,a,1,", ["line 5, column `ort`", "`a` comes back"]),
        ("1,5,,1,\n2,6,b,1,\n3,7,,1,", ["line 4", "an empty cell comes back"]),
        ("1,5,1,1,\n2,6,2,1,\n3,7,1.0,1,", ["line 4", "`1` comes back"]),
        ("1,5,a,1,\n2,6,b,1,\n3,5,c,1,", ["`hh_id`", "the group 5"]),
        ("1,5,a,1,3\n2,6,b,1,\n3,7,c,1,", ["line 2, column `p_id_partner`", "same `ort`"]),
        ("17,5,a,1,\n2,6,b,1,\n17,7,c,1,", ["`p_id`", "17"]),
        (&format!("{large},5,a,1,\n2,6,b,1,\n{large},7,c,1,"), ["`p_id`", &large]),
    ] {
        for size in [1, 2, 100] {
            let file = format!("p_id,hh_id,ort,lohn_m,p_id_partner\n{rows}\n");
            let error = streamed(csv(file).split_by("ort").batch_rows(size), TARGETS).unwrap_err();
            let message = error.to_string();
            assert!(words.iter().all(|word| message.contains(word)), "{size}: {message}");
            assert_eq!(error.file(), Some("in.csv"));
        }
    }
}

#[test]
fn a_fault_in_a_late_batch_names_its_line_and_leaves_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = households(20_000, 1) + "\n999999,999999,x,0,,\n";
    let lines = file.lines().count();
    let mut sink = FileSink::create(folder.path().join("out.csv")).unwrap();
    let source = csv(file).split_by("hh_id").batch_rows(1000);
    let error = stream(&run(TARGETS), source, [], &mut sink).unwrap_err();
    assert_eq!((error.line(), error.ids()), (Some(lines), &[999_999][..]), "{error}");
    drop(sink);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn the_error_of_a_sink_stops_the_run_and_is_not_blamed_on_the_input() {
    let source = csv(households(500, 1)).split_by("hh_id").batch_rows(10);
    let error = stream(&run(TARGETS), source, [], &mut CsvSink::new(&mut [0_u8; 900][..]));
    let error = error.unwrap_err();
    assert_eq!((error.io_kind(), error.file()), (Some(std::io::ErrorKind::WriteZero), None));
}

#[test]
fn an_error_has_its_parts_as_fields() {
    let error = compute(csv("p_id,alter\n1,39.5\n"), "alter").unwrap_err();
    assert_eq!(error.cause(), "`39.5` has a fraction, but the column holds whole numbers");
    assert_eq!((error.cure().unwrap().as_str(), error.column()), ("round it", Some("alter")));

    let large = u64::MAX;
    let error = compute(csv(format!("p_id,alter\n{large},1\n{large},2\n")), "alter").unwrap_err();
    assert_eq!((error.ids(), error.line(), error.cure().is_some()), (&[large][..], Some(3), true));

    let error = compute(csv("p_id;lohn_m\n1;1.234\n"), "lohn_m").unwrap_err();
    assert_eq!(Vec::from_iter(error.hints()), [Hint::DecimalPoint, Hint::DecimalComma]);
    let worded = error.worded(|hint| format!("<{hint:?}>"));
    assert!(
        worded.ends_with("pass <DecimalPoint> for 1.234 or <DecimalComma> for 1234"),
        "{worded}"
    );
}

#[test]
fn record_batches_have_the_types_of_the_whole_table() {
    let file = "p_id,a,b,c,d\n1,,1,1,\n18446744073709551615,2,0.5,x,\n3,,2,2,\n";
    let source = || csv(file).keep(["a", "b", "c", "d"]);
    let mut outputs = Vec::new();
    let mut sink = |output| {
        outputs.push(output);
        Ok(())
    };
    stream(&run("p_id"), source().split_by("p_id").batch_rows(1), [], &mut sink).unwrap();
    let whole = compute(source(), "p_id").unwrap().into_record_batch();
    assert_eq!(Output::into_record_batches(outputs), [whole.slice(0, 2), whole.slice(2, 1)]);
}
