//! Turns a block of rows into the values of the used columns.

use super::record::{self, RawField, is_line_end};
use super::stream::{Block, long_row};
use super::{decimal, quick};
use crate::data::DataError;
use crate::data::cells::Cells;
use crate::data::ids::FIRST_STAND_IN;
use crate::data::number::Mark;
use crate::data::wanted::{Cell, Kind, Reading, Wanted};
use crate::data::words::{quote, trim};

/// How the rows of a file are laid out.
pub(super) struct Layout<'a> {
    pub delimiter: u8,
    /// The used columns, from left to right.
    pub fields: &'a [Wanted],
    /// The columns up to the last one with a name. Any after them must be empty.
    pub named: usize,
    /// The fields in a row, with the empty ones that trailing delimiters make.
    pub width: usize,
}

/// The values of one block. Rows and lines count from zero within it.
#[derive(Default)]
pub(super) struct Rows {
    pub columns: Vec<Cells>,
    pub count: usize,
    pub lines: usize,
    /// Each row that does not stand one line after the row before it, with its line.
    pub jumps: Vec<(usize, usize)>,
}

/// One column of the file, while a block is read.
struct Step<'a> {
    field: Option<&'a Wanted>,
    kind: Option<Kind>,
    is_last: bool,
    cells: Cells,
    /// The flags and categories met so far, by their spelling.
    known: Vec<(&'a [u8], Cell)>,
}

impl Layout<'_> {
    /// Reads a block into `rows`, whose columns are empty. An error's line counts from zero.
    pub(super) fn read(
        &self,
        block: &Block,
        mark: Option<Mark>,
        rows: &mut Rows,
    ) -> Result<(), DataError> {
        if block.is_cut_off {
            return Err(DataError::new(long_row(&block.text, self.delimiter)).at_line(0));
        }
        let step = |position| Step {
            field: None,
            kind: None,
            is_last: position + 1 == self.width,
            cells: Cells::default(),
            known: Vec::new(),
        };
        let mut steps: Vec<_> = (0..self.width).map(step).collect();
        rows.columns.resize_with(self.fields.len(), Cells::default);
        for (field, cells) in self.fields.iter().zip(rows.columns.drain(..)) {
            let step = &mut steps[field.position];
            (step.field, step.kind, step.cells) = (Some(field), Some(field.kind), cells);
        }
        let outcome = self.read_rows(&block.text, mark, &mut steps, rows);
        let used = steps.into_iter().filter(|step| step.field.is_some());
        rows.columns.extend(used.map(|step| step.cells));
        outcome
    }

    fn read_rows<'a>(
        &self,
        text: &'a [u8],
        mark: Option<Mark>,
        steps: &mut [Step<'a>],
        rows: &mut Rows,
    ) -> Result<(), DataError> {
        let delimiter = self.delimiter;
        let mark_byte = mark.map(|mark| mark.char() as u8).filter(|&byte| byte != delimiter);
        let (mut at, mut line, mut expected_line) = (0, 0, usize::MAX);
        rows.count = 0;
        rows.jumps.clear();
        while let Some(first) = text.get(at) {
            if !first.is_ascii_alphanumeric()
                && let Some(next) = record::after_blank_line(text, at, delimiter)
            {
                (at, line) = (next, line + 1);
                continue;
            }
            if line != expected_line {
                rows.jumps.push((rows.count, line));
            }
            let (start, first_line) = (at, line);
            let fault = |cause| self.diagnose(text, start, cause).at_line(first_line);
            for (position, step) in steps.iter_mut().enumerate() {
                let is_last = step.is_last;
                let ends_at = |end: usize| match text.get(end) {
                    Some(&byte) if is_last => is_line_end(byte),
                    byte => byte == Some(&delimiter),
                };
                let quick_end = if position < self.named {
                    step.read_quickly(text, at, delimiter, mark_byte, ends_at)
                } else {
                    ends_at(at).then_some(at)
                };
                at = 1 + match quick_end {
                    Some(end) => end,
                    None => {
                        let raw = record::field(text, at, delimiter).map_err(|_| fault(None))?;
                        let is_stray = position >= self.named && !is_empty(&raw);
                        if is_stray || !ends_at(raw.end) {
                            return Err(fault(None));
                        }
                        step.read(raw, mark).map_err(|cause| fault(Some(cause)))?;
                        line += raw.line_ends;
                        raw.end
                    }
                };
            }
            at = record::after_line_end(text, at - 1);
            (line, expected_line) = (line + 1, first_line + 1);
            rows.count += 1;
        }
        rows.lines = line;
        Ok(())
    }

    /// The fault of the row at `start`. A wrong shape comes first, since it puts cells out of place.
    #[cold]
    fn diagnose(&self, text: &[u8], start: usize, cell: Option<DataError>) -> DataError {
        let fields = match record::row(text, start, self.delimiter) {
            Ok(fields) => fields,
            Err(malformed) => return DataError::new(malformed.message()),
        };
        let stray = fields.iter().skip(self.named).find(|field| !is_empty(field));
        let (count, named) = (fields.len(), self.named);
        if let (Some(cell), None, true) = (cell, stray, count == self.width) {
            return cell;
        }
        let line = &text[start..fields.last().map_or(start, |last| last.end)];
        let row = quote(&String::from_utf8_lossy(line));
        let has = format!("the row {row} has {count} field{}", if count == 1 { "" } else { "s" });
        let quotes = format!(
            "put quotes around a value that holds {}, or remove what is too much",
            quote(&char::from(self.delimiter).to_string())
        );
        DataError::new(if count < named {
            format!("{has}, but the header has {named}; add what is missing, or remove the row")
        } else if stray.is_some() || self.width == named {
            format!("{has}, but the header names {named}; {quotes}")
        } else {
            format!("{has}, but the first row has {}; give every row as many", self.width)
        })
    }
}

pub(super) fn is_empty(field: &RawField<'_>) -> bool {
    trim(&field.text()).is_empty()
}

impl<'a> Step<'a> {
    /// Reads a plainly written cell and gives its end.
    #[inline(always)]
    fn read_quickly(
        &mut self,
        text: &[u8],
        at: usize,
        delimiter: u8,
        mark: Option<u8>,
        ends_at: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        match self.kind {
            None => quick::skip(text, at, delimiter).filter(|&end| ends_at(end)),
            Some(Kind::Float) => {
                let (value, end) = quick::float(text, at, mark).filter(|found| ends_at(found.1))?;
                self.cells.floats.push(value);
                Some(end)
            }
            Some(Kind::Whole | Kind::Id | Kind::Pointer) => {
                let fits = |&(value, end): &(i64, usize)| value < FIRST_STAND_IN && ends_at(end);
                let (value, end) = quick::whole(text, at, mark).filter(fits)?;
                self.cells.wholes.push(value);
                Some(end)
            }
            Some(Kind::Flag) => {
                let (value, end) = quick::flag(text, at).filter(|found| ends_at(found.1))?;
                self.cells.flags.push(value);
                Some(end)
            }
            Some(Kind::Category(_)) => None,
        }
    }

    #[inline(never)]
    fn read(&mut self, raw: RawField<'a>, mark: Option<Mark>) -> Result<(), DataError> {
        let Some(field) = self.field else { return Ok(()) };
        let reading = if raw.bytes.is_empty() {
            field.read_empty()
        } else if matches!(field.kind, Kind::Flag | Kind::Category(_)) {
            self.read_word(field, raw)
        } else {
            read_number(field, &raw.text(), mark)
        };
        let cell = reading.map_err(|mut message| {
            if str::from_utf8(raw.bytes).is_err() {
                message += " (if its letters look wrong, name the file's `--encoding`)";
            }
            DataError::new(message).in_column(&field.name)
        })?;
        self.cells.push(cell, field);
        Ok(())
    }

    fn read_word(&mut self, field: &Wanted, raw: RawField<'a>) -> Reading {
        if let Some(&(_, cell)) = self.known.iter().find(|(bytes, _)| *bytes == raw.bytes) {
            return Ok(cell);
        }
        let cell = field.read_text(&raw.text(), Mark::Point)?;
        if self.known.len() < 256 {
            self.known.push((raw.bytes, cell));
        }
        Ok(cell)
    }
}

fn read_number(field: &Wanted, cell: &str, mark: Option<Mark>) -> Reading {
    let reading = field.read_text(cell, mark.unwrap_or(Mark::Point));
    if reading.is_ok() && mark.is_some() {
        return reading;
    }
    decimal::doubt(cell, mark, &field.signs).map_or(reading, Err)
}
