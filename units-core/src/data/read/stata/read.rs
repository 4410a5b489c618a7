//! Reads the rows of a Stata file.

use std::collections::HashMap;
use std::fs::File;
use std::time::Duration;

use dta::stata::dta::dta_reader::DtaReader;
use dta::stata::dta::record_reader::RecordReader;
use dta::stata::dta::value::Value;
use dta::stata::dta::variable::Variable;
use dta::stata::dta::variable_type::VariableType;
use dta::stata::{
    stata_byte::StataByte, stata_double::StataDouble, stata_float::StataFloat, stata_int::StataInt,
    stata_long::StataLong,
};

use super::lengths::{Lengths, damaged};
use super::texts::{Decoder, Texts, Tracked, Tracker, track};
use crate::data::DataError;
use crate::data::cell::{self, Cell, CellResult, CellType, ColumnSpec};
use crate::data::error::Position;
use crate::data::header::Header;
use crate::data::limits::{MAX_COLUMNS, too_wide};
use crate::data::read::batch::Batch;
use crate::data::read::options::OpenOptions;
use crate::data::read::reader::{Deliver, Reader, Selection};
use crate::data::text::quote;

/// The days from Stata's first day, 1 January 1960, to 1 January 1970.
pub(in crate::data) const DAYS_TO_1970: i64 = 3653;

pub(in crate::data) struct StataReader {
    headers: Vec<Header>,
    rows: RecordReader<Tracked>,
    tracker: Tracker,
    decoder: Decoder,
}

/// The `dta` crate may panic on a damaged file.
fn guarded<T>(work: impl FnOnce() -> Result<T, DataError>) -> Result<T, DataError> {
    crate::engine::catch(work).unwrap_or_else(|cause| Err(damaged(cause)))
}

impl StataReader {
    pub fn open(file: File, options: &OpenOptions<'_>) -> Result<Self, DataError> {
        let (file, tracker) = track(file).map_err(DataError::reading)?;
        let rows = guarded(|| {
            let reader = DtaReader::new().encoding(encoding_rs::WINDOWS_1252).from_reader(file);
            let reader = reader.read_header().map_err(damaged)?;
            if reader.header().variable_count() as usize > MAX_COLUMNS {
                return Err(too_wide());
            }
            let mut notes = reader.read_schema().map_err(damaged)?;
            Lengths::check(&tracker.file, tracker.position.get(), notes.header(), Lengths::notes)?;
            if !notes.header().release().is_xml_like() {
                notes.skip_to_end().map_err(damaged)?;
            }
            notes.seek_records().map_err(damaged)
        })?;
        let decoder = Decoder(options.csv.encoding);
        let header = |variable: &Variable| Header {
            label: Some(decoder.mend(variable.label()).into_owned()),
            ..Header::new(decoder.mend(variable.name()))
        };
        let headers = rows.schema().variables().iter().map(header).collect();
        Ok(Self { headers, rows, tracker, decoder })
    }
}

impl Reader for StataReader {
    fn headers(&self) -> &[Header] {
        &self.headers
    }

    fn read(
        self: Box<Self>,
        selection: &Selection<'_>,
        batch: &mut Batch,
        deliver: &mut Deliver<'_>,
    ) -> Result<(), DataError> {
        let Self { rows, tracker, decoder, .. } = *self;
        let variables = rows.schema().variables().to_vec();
        let is_long =
            |it: &ColumnSpec| variables[it.position].variable_type() == VariableType::LongString;
        let needs_long = selection.specs.iter().any(is_long);
        let (texts, mut rows) = guarded(|| Texts::read(rows, needs_long, &tracker, decoder))?;
        let column = |spec| Column::new(spec, &variables[spec.position], &texts, decoder);
        let mut columns: Vec<_> = selection.specs.iter().map(column).collect();
        let mut row = 0;
        while let Some(record) = rows.read_lazy_record().map_err(damaged)? {
            for (column, cells) in columns.iter_mut().zip(&mut batch.columns) {
                let value =
                    record.value(column.spec.position).map_err(|it| damaged(it).at_row(row))?;
                cells.add(column.read(&value), column.spec).map_err(|fault| fault.at_row(row))?;
                batch.warnings.extend(column.warning.take().map(|it| it.at_row(row)));
            }
            row += 1;
            batch.places.note(batch.rows, Position::Row(row));
            batch.rows += 1;
            if selection.batch_rows.is_some_and(|rows| row % rows == 0) {
                deliver(batch)?;
            }
        }
        Ok(())
    }
}

/// What a column's numbers count, by its display format.
#[derive(Clone, Copy)]
enum Time {
    Milliseconds,
    Days,
    Months,
}

struct Column<'a> {
    spec: &'a ColumnSpec,
    labels: Option<&'a HashMap<i32, String>>,
    /// The cells of the labelled codes that have been met.
    known: HashMap<i32, Cell>,
    time: Option<Time>,
    texts: &'a Texts,
    decoder: Decoder,
    warning: Option<DataError>,
    has_warned: bool,
}

impl<'a> Column<'a> {
    fn new(spec: &'a ColumnSpec, variable: &Variable, texts: &'a Texts, decoder: Decoder) -> Self {
        let time = match variable.format().trim_start_matches(['%', '-']).as_bytes() {
            [b't', b'c', ..] => Some(Time::Milliseconds),
            [b't', b'd', ..] | [b'd', ..] => Some(Time::Days),
            [b't', b'm', ..] => Some(Time::Months),
            _ => None,
        };
        let (labels, known) = (texts.labels.get(variable.value_label_name()), HashMap::new());
        Self { spec, labels, known, time, texts, decoder, warning: None, has_warned: false }
    }

    fn read(&mut self, value: &Value<'_>) -> CellResult {
        let spec = self.spec;
        let number = match value {
            Value::Byte(StataByte::Present(value)) => f64::from(*value),
            Value::Int(StataInt::Present(value)) => f64::from(*value),
            Value::Long(StataLong::Present(value)) => f64::from(*value),
            Value::Float(StataFloat::Present(value)) => f64::from(*value),
            Value::Double(StataDouble::Present(value)) => *value,
            Value::Byte(StataByte::Missing(code))
            | Value::Int(StataInt::Missing(code))
            | Value::Long(StataLong::Missing(code))
            | Value::Float(StataFloat::Missing(code))
            | Value::Double(StataDouble::Missing(code)) => {
                return spec.read_missing_code(&code.to_string());
            }
            Value::String(text) => return spec.read_stored_text(&self.decoder.mend(text)),
            Value::LongStringRef(place) => {
                return match self.texts.long.get(&(place.variable(), place.observation())) {
                    Some(text) => spec.read_stored_text(text),
                    None if place.variable() == 0 => spec.read_empty(),
                    None => Err(damaged("a long text is missing")),
                };
            }
        };
        self.read_time(number).or_else(|| self.read_labelled(number)).unwrap_or_else(|| match value
        {
            Value::Float(_) => spec.read_f32(number as f32),
            Value::Double(_) => spec.read_f64(number),
            _ => spec.read_whole(number as i128),
        })
    }

    fn read_time(&self, count: f64) -> Option<CellResult> {
        // As a whole number, NaN would be Stata's first day.
        let time = self.time.filter(|_| count.is_finite())?;
        let (spec, count) = (self.spec, count.floor() as i64);
        Some(match time {
            Time::Days => spec.read_moment(count.saturating_sub(DAYS_TO_1970), Duration::ZERO),
            Time::Milliseconds => {
                spec.read_ticks(count.saturating_sub(DAYS_TO_1970 * 86_400_000), 1000)
            }
            Time::Months => {
                let (year, month) = (1960 + count.div_euclid(12), 1 + count.rem_euclid(12));
                spec.read_stored_text(&format!("{year:04}-{month:02}"))
            }
        })
    }

    fn read_labelled(&mut self, number: f64) -> Option<CellResult> {
        let code = Some(number as i32).filter(|&code| f64::from(code) == number)?;
        let label = self.labels?.get(&code)?;
        if let Some(cell) = self.known.get(&code) {
            return Some(Ok(cell.clone()));
        }
        let cell = match self.spec.cell_type {
            CellType::Any => Some(Ok(Cell::Any(cell::Value::text(label)))),
            _ => self.spec.read_label(code, label),
        };
        match &cell {
            Some(Ok(cell)) => drop(self.known.insert(code, cell.clone())),
            // A survey labels the numbers that are no amounts, like -1 for no answer.
            None if code != 0
                && matches!(self.spec.cell_type, CellType::Float | CellType::Whole)
                && !self.has_warned =>
            {
                let cause = format!(
                    "{code} has the label {}, and is read as the number {code}",
                    quote(label)
                );
                let cure = "if it is a code, list it under `missing` or `values` in a map";
                self.warning = Some(self.spec.blame(DataError::new(cause).with_cure(cure)));
                self.has_warned = true;
            }
            _ => {}
        }
        cell
    }
}
