//! What can go wrong between a file and its results.

use std::{fmt, io, sync::Arc};

use super::hint::Phrase;
use super::text::inert_path;
use crate::model::{Error, Hint};

/// Why data could not be read, computed or written. Its text names the place, cause and cure.
#[derive(Debug)]
pub struct DataError(Box<Details>);

#[derive(Clone, Debug, Default)]
struct Details {
    file: Option<String>,
    position: Option<Position>,
    /// An earlier line or row that it conflicts with.
    earlier: Option<usize>,
    column: Option<String>,
    /// The column's name in the file, where a map gives it another.
    file_column: Option<String>,
    cause: String,
    cure: Phrase,
    notes: Vec<Phrase>,
    ids: Vec<u64>,
    io_kind: Option<io::ErrorKind>,
    run_error: Option<Arc<Error>>,
}

/// Where a row stands in its file, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Position {
    Line(usize),
    Row(usize),
}

impl DataError {
    /// The name of the file or other source.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line in a CSV file, counted from 1.
    pub fn line(&self) -> Option<usize> {
        if let Some(Position::Line(line)) = self.0.position { Some(line) } else { None }
    }

    /// The row in a format without lines, counted from 1.
    pub fn row(&self) -> Option<usize> {
        if let Some(Position::Row(row)) = self.0.position { Some(row) } else { None }
    }

    /// The column, as the model spells it.
    pub fn column(&self) -> Option<&str> {
        self.0.column.as_deref()
    }

    /// The column's name in the file, where a map gives it another.
    #[doc(hidden)]
    pub fn file_column(&self) -> Option<&str> {
        self.0.file_column.as_deref()
    }

    /// What is wrong, without the place and the cure.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// What to do about it, where that is known.
    pub fn cure(&self) -> Option<String> {
        (!self.0.cure.is_empty()).then(|| self.0.cure.worded(&|hint| hint.to_string()))
    }

    /// The options that the cure names.
    #[doc(hidden)]
    pub fn hints(&self) -> impl Iterator<Item = Hint> {
        self.0.notes.iter().chain([&self.0.cure]).flat_map(Phrase::hints)
    }

    /// The ids that the cause names, as the data has them.
    pub fn ids(&self) -> &[u64] {
        &self.0.ids
    }

    /// The run's own error, if it is the run that failed, such as for missing columns.
    pub fn run_error(&self) -> Option<&Error> {
        self.0.run_error.as_deref()
    }

    /// What the system reported, if reading or writing failed, such as a closed pipe.
    pub fn io_kind(&self) -> Option<io::ErrorKind> {
        self.0.io_kind
    }

    /// The whole message, with each option as `name` words it for a program's own users.
    pub fn worded(&self, name: impl Fn(Hint) -> String) -> String {
        let Details { cause, cure, notes, .. } = &*self.0;
        let place = self.place();
        let (cause, has_cure) = match self.run_error() {
            None | Some(Error::Data(_)) => (cause, !cure.is_empty()),
            // The run's other errors have a wording of their own, with the cure in it.
            Some(error) => (&error.worded(&name), false),
        };
        let mut text = if place.is_empty() { cause.clone() } else { format!("{place}: {cause}") };
        if has_cure {
            text += &format!("; {}", cure.worded(&name));
        }
        for note in notes {
            text += &format!("\nnote: {}", note.worded(&name));
        }
        text
    }

    pub(super) fn place(&self) -> String {
        let Details { file, position, earlier, column, file_column, .. } = &*self.0;
        let position = position.map(|position| {
            let (word, number) = match position {
                Position::Line(line) => ("line", line),
                Position::Row(row) => ("row", row),
            };
            match earlier {
                Some(earlier) => format!("{word}s {earlier} and {number}"),
                None => format!("{word} {number}"),
            }
        });
        let column = column.as_ref().map(|name| match file_column {
            Some(own) => format!("column `{own}` (read as `{name}`)"),
            None => format!("column `{name}`"),
        });
        let parts = [file.as_deref().map(inert_path), position, column];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

// Each format uses some of these.
#[cfg_attr(not(all(feature = "csv", feature = "parquet")), allow(dead_code))]
impl DataError {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self(Box::new(Details { cause: cause.into(), ..Details::default() }))
    }

    /// A run's error, without its place.
    pub(super) fn of_fault(error: Error) -> Self {
        let new = Self::new(error.cause()).with_ids(error.ids().to_vec());
        let mut new = error.cure().into_iter().fold(new, Self::with_cure);
        new.0.run_error = Some(Arc::new(error));
        new
    }

    pub(super) fn duplicate(&self) -> Self {
        Self(self.0.clone())
    }

    pub(super) fn reading(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::OutOfMemory {
            return Self::out_of_memory();
        }
        Self::new(format!("cannot be read: {error}")).of_io(error.kind())
    }

    pub(super) fn writing(error: io::Error) -> Self {
        Self::new(format!("cannot be written: {error}")).of_io(error.kind())
    }

    /// `file` names its format: `the Stata file`.
    #[cfg(any(feature = "parquet", feature = "stata", feature = "xlsx"))]
    pub(super) fn damaged(file: &str, cause: impl fmt::Display) -> Self {
        let cause = super::text::inert(&cause.to_string());
        Self::new(format!("{file} is damaged or cut off ({cause})")).with_cure("save it again")
    }

    pub(crate) fn out_of_memory() -> Self {
        Self::new("the data does not fit in memory")
            .of_io(io::ErrorKind::OutOfMemory)
            .with_cure("to compute a few households at a time, name their id with ")
            .with_hint(Hint::SplitBy)
    }

    fn of_io(mut self, kind: io::ErrorKind) -> Self {
        self.0.io_kind = Some(kind);
        self
    }

    /// Adds words to the cure.
    pub(crate) fn with_cure(mut self, words: impl Into<String>) -> Self {
        self.0.cure = std::mem::take(&mut self.0.cure).words(words);
        self
    }

    /// Adds the name of an option to the cure.
    pub(super) fn with_hint(mut self, hint: Hint) -> Self {
        self.0.cure = std::mem::take(&mut self.0.cure).hint(hint);
        self
    }

    pub(super) fn with_note(mut self, note: Phrase) -> Self {
        self.0.notes.push(note);
        self
    }

    pub(super) fn with_ids(mut self, ids: impl IntoIterator<Item = u64>) -> Self {
        self.0.ids.extend(ids);
        self
    }

    /// Names the file, unless the error names one already.
    pub(super) fn in_file(mut self, name: &str) -> Self {
        self.0.file.get_or_insert_with(|| name.to_owned());
        self
    }

    pub(super) fn in_column(mut self, name: &str) -> Self {
        self.0.column = Some(name.to_owned());
        self
    }

    pub(super) fn in_file_column(mut self, name: Option<&str>) -> Self {
        self.0.file_column = name.map(str::to_owned);
        self
    }

    pub(super) fn at(mut self, position: Position) -> Self {
        self.0.position = Some(position);
        self
    }

    pub(super) fn at_line(self, line: usize) -> Self {
        self.at(Position::Line(line))
    }

    /// `row` counts from 0.
    pub(super) fn at_row(self, row: usize) -> Self {
        self.at(Position::Row(row + 1))
    }

    pub(super) fn and_earlier(mut self, line_or_row: Option<usize>) -> Self {
        self.0.earlier = line_or_row;
        self
    }

    pub(super) fn lines_later(self, lines: usize) -> Self {
        let line = self.line().unwrap_or(0);
        self.at_line(line + lines)
    }
}

impl From<Error> for DataError {
    fn from(error: Error) -> Self {
        match &error {
            Error::Data(fault) if fault.date.is_none() && fault.row.is_none() => {
                let column = fault.column.clone();
                Self::of_fault(error).in_column(&column)
            }
            // Without its file, a fault's place is in the run's own words.
            Error::Data(_) => {
                let mut new = Self::new(error.to_string()).with_ids(error.ids().to_vec());
                new.0.run_error = Some(Arc::new(error));
                new
            }
            _ => Self::of_fault(error),
        }
    }
}

impl fmt::Display for DataError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(|hint| hint.to_string()))
    }
}

impl std::error::Error for DataError {}
