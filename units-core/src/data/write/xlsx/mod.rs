//! Writes results as a workbook. Every text is written as a string, so none can become a formula.

pub(crate) mod workbook;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::sync::Arc;

use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError};

use self::workbook::{LONGEST_TEXT, add_facts, number_format};
use super::about::About;
use super::cell::Cell;
use super::output::{Output, Written};
use super::sink::Writer;
use crate::data::limits::{SHEET_COLUMNS, SHEET_EXACT_BELOW};
use crate::data::text::quote;
use crate::vocabulary::tolerance::Tolerance;

/// The rows that a sheet holds below its header.
const MOST_ROWS: usize = (1 << 20) - 1;

/// Writes the sheet `results` row by row, and at the end the sheet `about`.
pub(super) struct XlsxWriter {
    file: File,
    workbook: Workbook,
    /// The facts, and each column's name, unit and label. The first batch gives them.
    about: Option<(Arc<About>, Vec<[String; 3]>)>,
    rows: usize,
}

fn to_io(error: XlsxError) -> io::Error {
    match error {
        XlsxError::IoError(error) => error,
        other => io::Error::other(other),
    }
}

fn too_large(what: String) -> io::Error {
    io::Error::other(format!("{what}; write CSV, Parquet or .dta"))
}

/// The crate keeps the rows in a temporary file, and panics if that cannot be written.
fn guarded(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    crate::engine::catch(work).unwrap_or_else(|cause| {
        let folder = std::env::temp_dir();
        Err(io::Error::other(format!(
            "the rows of a workbook pass through `{}`, and that failed ({cause}); make room there, \
             or write CSV, Parquet or .dta",
            folder.display()
        )))
    })
}

impl XlsxWriter {
    pub(super) fn new(file: File) -> Self {
        Self { file, workbook: Workbook::new(), about: None, rows: 0 }
    }

    fn start(&mut self, output: &Output, columns: &[Written]) -> Result<(), XlsxError> {
        let sheet = self.workbook.add_worksheet_with_constant_memory()?.set_name("results")?;
        let heading = Format::new().set_bold().set_align(FormatAlign::Right);
        let mut legend = Vec::new();
        for (at, column) in (0..).zip(columns) {
            let name = column.heading(output.has_units);
            sheet.set_column_width(at, (name.chars().count() as f64 + 2.0).clamp(13.0, 255.0))?;
            sheet.write_string_with_format(0, at, name, &heading)?;
            let label = output.label(&column.name).chars().take(LONGEST_TEXT).collect();
            legend.push([column.name.clone(), label, column.tag.clone().unwrap_or_default()]);
        }
        sheet.set_freeze_panes(1, 1)?;
        self.about = Some((output.about.clone(), legend));
        Ok(())
    }

    fn add_about(&mut self) -> Result<(), XlsxError> {
        let (about, legend) = self.about.take().unwrap_or_default();
        let facts = about.facts.iter().map(|(heading, text)| (*heading, text));
        let (sheet, free) = add_facts(&mut self.workbook, facts)?;
        let header = ["column", "label", "unit"];
        sheet.write_row_with_format(free + 1, 0, header, &Format::new().set_bold())?;
        let widest = legend.iter().map(|column| column[0].chars().count()).max().unwrap_or(0);
        let wrapped = Format::new().set_align(FormatAlign::Top).set_text_wrap();
        for (row, column) in (free + 2..).zip(legend) {
            sheet.write_row_with_format(row, 0, column, &wrapped)?;
        }
        sheet.set_column_width(0, (widest as f64 + 2.0).clamp(12.0, 100.0))?;
        sheet.set_column_width(1, 80)?.set_column_width(2, 24)?;
        Ok(())
    }

    fn add_rows(&mut self, output: &Output) -> io::Result<()> {
        let (columns, rows) = (output.written(), output.results.rows());
        if self.rows + rows > MOST_ROWS || columns.len() > SHEET_COLUMNS {
            let limits = format!("a sheet holds {MOST_ROWS} rows and {SHEET_COLUMNS} columns");
            return Err(too_large(format!("{limits}, and the results have more")));
        }
        if self.about.is_none() {
            self.start(output, &columns).map_err(to_io)?;
        }
        let sheet = self.workbook.worksheet_from_index(0).map_err(to_io)?;
        let styles: Vec<_> = columns.iter().map(Style::new).collect();
        for row in 0..rows {
            self.rows += 1;
            for ((at, column), style) in (0..).zip(&columns).zip(&styles) {
                let cell = column.cell(row, &output.large_ids);
                style.write(sheet, (self.rows as u32, at), cell).map_err(|error| match error {
                    XlsxError::MaxStringLengthExceeded => too_large(format!(
                        "a cell holds {LONGEST_TEXT} letters, and {} has more in row {}",
                        quote(&column.name),
                        self.rows
                    )),
                    other => to_io(other),
                })?;
            }
        }
        Ok(())
    }
}

impl Writer for XlsxWriter {
    fn write(&mut self, output: &Output) -> io::Result<()> {
        guarded(|| self.add_rows(output))
    }

    fn finish(mut self: Box<Self>) -> io::Result<()> {
        self.add_about().map_err(to_io)?;
        let mut file = BufWriter::new(&self.file);
        guarded(|| self.workbook.save_to_writer(&mut file).map_err(to_io))?;
        file.flush()
    }
}

/// How a column's cells are shown.
struct Style {
    fraction: Format,
    whole: Format,
    day: Format,
    /// `None` for a kept column, whose numbers stay as the file has them.
    tolerance: Option<Tolerance>,
}

impl Style {
    fn new(column: &Written) -> Self {
        let with = |format: &str| Format::new().set_num_format(format);
        let tolerance = column.tolerance();
        let fraction = match tolerance {
            Some(Tolerance::Amount) => with(&number_format(2)),
            Some(Tolerance::Ratio) => with(&number_format(4)),
            None => Format::new(),
        };
        // Without a format, Excel shows an id of twelve digits with an exponent.
        Self { fraction, whole: with("0"), day: with("yyyy-mm-dd"), tolerance }
    }

    fn write(
        &self,
        sheet: &mut Worksheet,
        (row, at): (u32, u16),
        cell: Cell<'_>,
    ) -> Result<(), XlsxError> {
        match cell {
            Cell::Empty => return Ok(()),
            Cell::Whole(value) if value.abs() < SHEET_EXACT_BELOW as i128 => {
                sheet.write_number_with_format(row, at, value as f64, &self.whole)
            }
            Cell::Float(value) if value.is_finite() => {
                let value = self.tolerance.map_or(value, |tolerance| tolerance.shortest(value));
                sheet.write_number_with_format(row, at, value, &self.fraction)
            }
            Cell::Flag(value) => sheet.write_boolean(row, at, value),
            // Excel's calendar begins in 1900.
            Cell::Day(day) if day.year() >= 1900 => {
                let day = ExcelDateTime::from_ymd(day.year(), day.month(), day.day())?;
                sheet.write_datetime_with_format(row, at, day, &self.day)
            }
            text => sheet.write_string(row, at, text.to_string()),
        }
        .map(drop)
    }
}
