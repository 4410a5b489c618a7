//! Calendar days and months in files, and registered units in tags.

use std::sync::Arc;

use arrow_array::{
    ArrayRef, Date32Array, Int32Array, Int64Array, RecordBatch, StringArray,
    TimestampNanosecondArray,
};
use units_core::data::Source;

use crate::{assert_refused, compute, csv, outcome};

/// A file with one column beside `p_id`, and semicolons between them.
fn column(name: &str, cells: &[&str]) -> Source {
    let rows: String = (1..).zip(cells).map(|(id, cell)| format!("{id};{cell}\n")).collect();
    csv(format!("p_id;{name}\n{rows}"))
}

fn stored(name: &str, array: impl arrow_array::Array + 'static) -> Source {
    let ids: ArrayRef = Arc::new(Int64Array::from_iter_values(1..=array.len() as i64));
    Source::batches([RecordBatch::try_from_iter([("p_id", ids), (name, Arc::new(array))]).unwrap()])
}

#[track_caller]
fn assert_reads(source: Source, name: &str, expected: &[&str]) {
    let rows: String = (1..).zip(expected).map(|(id, cell)| format!("{id},{cell}\n")).collect();
    assert_eq!(outcome(source, name), format!("p_id,{name}\n{rows}"));
}

#[test]
fn days_are_read_as_people_write_them() {
    let cells =
        ["2007-03-31", "31.03.2007", "\"31 March 2007\"", "2007-03-31 00:00:00", "20070331"];
    assert_reads(column("geburtstag", &cells), "geburtstag", &["2007-03-31"; 5]);
    for (cell, words) in [
        ("31.02.2007", "not in the calendar"),
        ("31.03.07", "century"),
        ("39172", "format the column as dates"),
        ("2007-03-31 14:30", "time of day"),
        ("unbekannt", "is not a day"),
        ("", "empty"),
    ] {
        let source = column("geburtstag", &["2007-03-31", cell]);
        assert_refused(source, "geburtstag", &["line 3", "`geburtstag`", cell, words]);
    }
}

#[test]
fn the_column_or_an_option_settles_the_order_of_day_and_month() {
    let days = |cells| column("geburtstag", cells);
    assert_reads(days(&["03/04/2007", "31/3/2007"]), "geburtstag", &["2007-04-03", "2007-03-31"]);
    assert_reads(days(&["03/04/2007", "3/31/2007"]), "geburtstag", &["2007-03-04", "2007-03-31"]);
    assert_reads(days(&["04/04/2007"]), "geburtstag", &["2007-04-04"]);
    assert_reads(days(&["03/04/2007"]).date_order("mdy").unwrap(), "geburtstag", &["2007-03-04"]);

    let words = ["line 3", "`03/04/2007`", "2007-04-03", "date_order(\"mdy\")"];
    assert_refused(days(&["31.03.2007", "03/04/2007"]), "geburtstag", &words);
    let words = ["line 3", "`03/31/2007` has the month first", "`31/03/2007`"];
    assert_refused(days(&["31/03/2007", "03/31/2007"]), "geburtstag", &words);
    let against = days(&["31/03/2007"]).date_order("mdy").unwrap();
    assert_refused(against, "geburtstag", &["no day with the month first"]);
}

#[test]
fn a_cell_far_down_a_file_settles_the_order() {
    let mut cells = vec!["03/04/2007"; 100_000];
    cells.push("3/31/2007");
    let output = compute(column("geburtstag", &cells), "geburtstag").unwrap();
    let days = output.results()["geburtstag"].dates().unwrap();
    assert!(days[..100_000].iter().all(|day| (day.month(), day.day()) == (3, 4)));
}

#[test]
fn stored_dates_and_midnights_are_days() {
    let midnight = 13_603 * 86_400 * 1_000_000_000;
    for source in [
        stored("geburtstag", Date32Array::from(vec![13_603])),
        stored("geburtstag", TimestampNanosecondArray::from(vec![midnight])),
        stored("geburtstag", StringArray::from(vec!["Mar 31, 2007"])),
        stored("geburtstag", Int32Array::from(vec![20_070_331])),
    ] {
        assert_reads(source, "geburtstag", &["2007-03-31"]);
    }
    let noon = TimestampNanosecondArray::from(vec![midnight + 43_200_000_000_000]);
    assert_refused(stored("geburtstag", noon), "geburtstag", &["time of day"]);
    assert_refused(stored("geburtstag", Int32Array::from(vec![13_603])), "geburtstag", &["number"]);
}

#[test]
fn days_that_are_written_are_read_back() {
    let output = || compute(column("geburtstag", &["1969-12-31"]), "geburtstag").unwrap();
    assert_reads(Source::batches([output().into_record_batch()]), "geburtstag", &["1969-12-31"]);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("days.parquet");
    output().save(&path).unwrap();
    assert_reads(Source::file(path), "geburtstag", &["1969-12-31"]);
}

#[test]
fn months_are_read_as_text_or_as_a_plausible_count() {
    let cells = ["2010-01", "24120", "01/2010", "Jan 2010", "2010m1", "01.01.2010", "24120.0"];
    assert_reads(column("beginn", &cells), "beginn", &["2010-01"; 7]);
    assert_reads(stored("beginn", Int64Array::from(vec![24_120])), "beginn", &["2010-01"]);
    for (cell, words) in [
        ("201001", "write it as 2010-01"),
        ("2010", "the year 167"),
        ("2010-13", "not a month"),
        ("2010-01-15", "not a month"),
        ("2010.1", "not a month"),
    ] {
        assert_refused(column("beginn", &[cell]), "beginn", &["`beginn`", cell, words]);
    }
    assert_refused(stored("beginn", Int64Array::from(vec![201_001])), "beginn", &["2010-01"]);
}

#[test]
fn a_month_with_a_dot_does_not_settle_the_decimal_mark() {
    let source = csv("p_id;beginn;lohn_m\n1;01.2010;1.250\n2;02.2010;3,5\n");
    assert_eq!(
        outcome(source, "beginn,lohn_m"),
        "p_id,beginn,lohn_m\n1,2010-01,1250.0\n2,2010-02,3.5\n"
    );
}

#[test]
fn a_tag_names_a_registered_unit_and_converts_nothing_but_money() {
    let tagged = |tag: &str| csv(format!("p_id [1],sprit_m [{tag}]\n1,5\n"));
    for tag in ["litre/month", "Litres per month", "LITRE_FLOW"] {
        assert_eq!(outcome(tagged(tag), "sprit_y"), "p_id,sprit_y\n1,60.0\n");
    }
    assert_refused(tagged("hectolitre/month"), "sprit_y", &["give it in `litre/month`"]);
    assert_refused(tagged("gallon/month"), "sprit_y", &["no known unit", "`LITRE`"]);
}

#[test]
fn a_fraction_of_a_second_is_not_lost() {
    use arrow_array::{ArrayRef, Int64Array, RecordBatch, TimestampMicrosecondArray};
    use std::sync::Arc;

    let source = |name| {
        let moments = TimestampMicrosecondArray::from(vec![0, 500, 10_000_000, -1]);
        let ids: ArrayRef = Arc::new(Int64Array::from(vec![1, 2, 3, 4]));
        let batch = RecordBatch::try_from_iter([("p_id", ids), (name, Arc::new(moments))]);
        Source::batches([batch.unwrap()])
    };
    assert_eq!(
        outcome(source("t").keep(["t"]), "p_id"),
        "p_id,t\n1,1970-01-01\n2,1970-01-01 00:00:00.0005\n3,1970-01-01 00:00:10\n\
         4,1969-12-31 23:59:59.999999\n"
    );
    assert_refused(source("geburtstag"), "geburtstag", &["row 2", "has a time of day"]);
}
