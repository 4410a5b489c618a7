//! Reads the first visible sheet whose header names the id.

use std::fs::File;
use std::time::Duration;

use calamine::DataRef;

use super::sheet::{Content, Rows, Workbook};
use crate::data::cell::{CellResult, CellType, ColumnSpec, Mark};
use crate::data::error::Position;
use crate::data::header::Header;
use crate::data::limits::SHEET_EXACT_BELOW;
use crate::data::read::batch::Batch;
use crate::data::read::options::OpenOptions;
use crate::data::read::reader::{Deliver, Reader, Selection};
use crate::data::text::quote;
use crate::data::{DataError, Hint};
use crate::vocabulary::Date;

pub(in crate::data) struct XlsxReader {
    workbook: Workbook,
    sheet: String,
    headers: Vec<Header>,
    /// The header's last row, from 0.
    header_row: usize,
    /// Another sheet that looks like a table of persons too.
    other_sheet: Option<String>,
    decimal: Option<Mark>,
}

impl XlsxReader {
    pub fn open(file: File, options: &OpenOptions<'_>) -> Result<Self, DataError> {
        let mut workbook = Workbook::open(file)?;
        let mut tables = Vec::new();
        for sheet in workbook.visible_sheets() {
            let header = Rows::new(&mut workbook, &sheet)?.header(&options.expected)?;
            tables.extend(header.map(|header| (sheet, header)));
        }
        let mut tables = tables.into_iter();
        let Some((sheet, (names, header_row))) = tables.next() else {
            let cause = format!("no sheet has a header with {}", quote(&options.expected.id));
            let error =
                DataError::new(cause).with_cure("name the column so, or say which it is with ");
            return Err(error.with_hint(Hint::Map));
        };
        let headers = names.into_iter().map(Header::new).collect();
        let other_sheet = tables.next().map(|table| table.0);
        Ok(Self { workbook, sheet, headers, header_row, other_sheet, decimal: options.csv.decimal })
    }
}

impl Reader for XlsxReader {
    fn headers(&self) -> &[Header] {
        &self.headers
    }

    fn read(
        mut self: Box<Self>,
        selection: &Selection<'_>,
        batch: &mut Batch,
        deliver: &mut Deliver<'_>,
    ) -> Result<(), DataError> {
        batch.warnings.extend(self.other_sheet.iter().map(|other| {
            let (sheet, other) = (quote(&self.sheet), quote(other));
            DataError::new(format!("the sheet {sheet} is read, and {other} is not"))
                .with_cure("to read another, move it to the front or save it as a file of its own")
        }));
        let (mut rows, mut contents) = (Rows::new(&mut self.workbook, &self.sheet)?, Vec::new());
        let mut count = 0;
        while let Some(row) = rows.next(&mut contents)? {
            if row <= self.header_row {
                continue;
            }
            for (spec, cells) in selection.specs.iter().zip(&mut batch.columns) {
                let content = contents.get(spec.position).unwrap_or(&Some(DataRef::Empty));
                cells.add(read(content, spec, self.decimal), spec).map_err(|it| it.at_row(row))?;
            }
            batch.places.note(batch.rows, Position::Row(row + 1));
            (batch.rows, count) = (batch.rows + 1, count + 1);
            if selection.batch_rows.is_some_and(|rows| count % rows == 0) {
                deliver(batch)?;
            }
        }
        Ok(())
    }
}

fn read(content: &Content<'_>, spec: &ColumnSpec, decimal: Option<Mark>) -> CellResult {
    let text = |text: &str| match spec.cell_type {
        CellType::Any => spec.read_stored_text(text),
        // A number that is stored as text may have either mark.
        _ => spec.read_marked(text, decimal.or_else(|| spec.only_mark(text))),
    };
    let Some(value) = content else {
        return Err(DataError::new("the cell has a formula whose result was not saved")
            .with_cure("open the workbook in a spreadsheet program, and save it"));
    };
    match value {
        DataRef::Empty => spec.read_empty(),
        DataRef::Int(value) => spec.read_whole((*value).into()),
        // A workbook has no type for whole numbers.
        DataRef::Float(value) if value.fract() == 0.0 && value.abs() < SHEET_EXACT_BELOW => {
            spec.read_whole(*value as i128)
        }
        DataRef::Float(value) => spec.read_float(*value, SHEET_EXACT_BELOW),
        DataRef::Bool(flag) => spec.read_flag(*flag),
        DataRef::SharedString(own) => text(own),
        DataRef::String(own) | DataRef::DurationIso(own) => text(own),
        DataRef::DateTimeIso(own) => text(own.trim_end_matches('Z').trim_end_matches("T00:00:00")),
        DataRef::Error(error) => text(&error.to_string()),
        DataRef::DateTime(moment) => {
            let parts = (0.0..3e6).contains(&moment.as_f64()).then(|| moment.to_ymd_hms_milli());
            let day = parts.and_then(|(year, month, day, ..)| Date::new(year, month, day));
            let (Some(day), Some((.., hour, minute, second, _)), true) =
                (day, parts, moment.is_datetime())
            else {
                return Err(DataError::new("the cell is formatted as a time, and holds no date")
                    .with_cure("format it as a number"));
            };
            let seconds = (u64::from(hour) * 60 + u64::from(minute)) * 60 + u64::from(second);
            spec.read_moment(day.day_count(), Duration::from_secs(seconds))
        }
    }
}
