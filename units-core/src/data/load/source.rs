//! Where data comes from, and how it is to be read.

#[cfg(feature = "csv")]
use std::io::Read;
#[cfg(any(feature = "csv", feature = "parquet"))]
use std::{
    fs::File,
    path::{Path, PathBuf},
};

#[cfg(feature = "arrow")]
use arrow_array::{RecordBatch, RecordBatchReader};

use crate::data::DataError;
use crate::data::cell::DayOrder;
use crate::data::header::{ColumnMap, Expected};
#[cfg(feature = "csv")]
use crate::data::read::CsvOptions;
use crate::data::read::{self, OpenOptions, Reader};

/// A table that is yet to be read: one row a person, one column a qualified name.
#[must_use]
pub struct Source {
    pub(super) name: String,
    content: Content,
    #[cfg(feature = "csv")]
    options: CsvOptions,
    pub(super) map: Option<ColumnMap>,
    pub(super) joins: Vec<Source>,
    pub(super) extras: Extras,
}

/// What is asked of a table beside the columns that the run needs.
#[derive(Clone, Default)]
pub(super) struct Extras {
    /// Columns that the caller adds after reading, so they are not missing.
    pub supplied: Vec<String>,
    pub keep: Vec<String>,
    /// Kept columns that the run does not get.
    pub withheld: Vec<String>,
    pub per: Option<String>,
    pub split_by: Option<String>,
    pub batch_rows: Option<usize>,
    pub dates: Option<String>,
    pub day_order: Option<DayOrder>,
}

enum Content {
    #[cfg(any(feature = "csv", feature = "parquet"))]
    Path(PathBuf),
    #[cfg(any(feature = "csv", feature = "parquet"))]
    File(File),
    #[cfg(feature = "csv")]
    Csv(Box<dyn Read>),
    #[cfg(feature = "arrow")]
    Batches(read::RecordBatches),
}

impl Source {
    fn new(name: String, content: Content) -> Self {
        Self {
            name,
            content,
            #[cfg(feature = "csv")]
            options: CsvOptions::default(),
            map: None,
            joins: Vec::new(),
            extras: Extras::default(),
        }
    }

    /// A file, or a folder of Parquet parts. Its content tells its format, whatever its name.
    ///
    /// The formats are CSV, Parquet, Stata's `.dta`, `.xlsx` and gzipped CSV, with the features
    /// `csv`, `parquet`, `stata`, `xlsx` and `gzip`.
    #[cfg(any(feature = "csv", feature = "parquet"))]
    pub fn file(path: impl AsRef<Path>) -> Self {
        Self::new(path.as_ref().display().to_string(), Content::Path(path.as_ref().to_owned()))
    }

    /// A file that is open already. Messages call it `name`.
    #[cfg(any(feature = "csv", feature = "parquet"))]
    #[doc(hidden)]
    pub fn open_file(name: impl Into<String>, file: File) -> Self {
        Self::new(name.into(), Content::File(file))
    }

    /// CSV from any reader, such as standard input. Messages call it `name`.
    #[cfg(feature = "csv")]
    pub fn csv(name: impl Into<String>, reader: impl Read + 'static) -> Self {
        Self::new(name.into(), Content::Csv(Box::new(reader)))
    }

    /// Arrow record batches with the same columns. The field metadata `unit` tags a column.
    #[cfg(feature = "arrow")]
    pub fn batches(batches: impl IntoIterator<Item = RecordBatch>) -> Self {
        let batches: Vec<_> = batches.into_iter().map(Ok).collect();
        Self::new("record batches".to_owned(), Content::Batches(Box::new(batches.into_iter())))
    }

    /// A stream of record batches, each taken only when it is needed. Messages call it `name`.
    #[cfg(feature = "arrow")]
    pub fn batch_reader(name: impl Into<String>, reader: impl RecordBatchReader + 'static) -> Self {
        let no_rows = RecordBatch::new_empty(reader.schema());
        Self::new(name.into(), Content::Batches(Box::new([Ok(no_rows)].into_iter().chain(reader))))
    }

    /// Settles how CSV is read. Parquet and Arrow ignore it.
    #[cfg(feature = "csv")]
    pub fn csv_options(self, options: CsvOptions) -> Self {
        Self { options, ..self }
    }

    /// Says which column is which node. It also holds for a joined table without a map of its own.
    pub fn map(self, map: ColumnMap) -> Self {
        Self { map: Some(map), ..self }
    }

    /// Adds the columns of another table, by the `p_id` or else the group id that it holds.
    ///
    /// That table is held in memory. A key that it lacks or has twice is an error.
    pub fn join(mut self, mut other: Self) -> Self {
        let later = std::mem::take(&mut other.joins);
        self.joins.extend([other].into_iter().chain(later));
        self
    }

    /// Carries columns into the results, after the id, whether the model knows them or not.
    pub fn keep(mut self, columns: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        for column in columns {
            if self.extras.keep.iter().all(|kept| kept != column.as_ref()) {
                self.extras.keep.push(column.as_ref().to_owned());
            }
        }
        self
    }

    /// Makes the [`Output`](crate::data::Output) one row for each group, such as `hh`: under the
    /// group's id in place of `p_id`, in the order in which the groups first appear.
    ///
    /// A person's target is an error, and so is a kept column that differs within a group.
    pub fn per(mut self, group: impl Into<String>) -> Self {
        self.extras.per = Some(group.into());
        self
    }

    /// Says that the rows with one value of a column stand together, and that no group or pointer
    /// crosses them. [`stream`](crate::data::stream) then holds only a few batches at a time.
    pub fn split_by(mut self, column: impl Into<String>) -> Self {
        self.extras.split_by = Some(column.into());
        self
    }

    /// Sets about how many rows a batch has. The default suits the number of columns.
    #[doc(hidden)]
    pub fn batch_rows(mut self, rows: usize) -> Self {
        self.extras.batch_rows = Some(rows.max(1));
        self
    }

    /// Says whether a day like `03/04/2007` has its day first, `dmy`, or its month, `mdy`. It also
    /// holds for joined tables. Without it, a column's other cells must tell.
    pub fn date_order(mut self, order: &str) -> Result<Self, DataError> {
        self.extras.day_order = Some(DayOrder::from_word(order)?);
        Ok(self)
    }

    /// Names the column that holds each row's date. The rows of one date are a whole table, which
    /// holds until the next date.
    pub fn dates(mut self, column: impl Into<String>) -> Self {
        self.extras.dates = Some(column.into());
        self
    }

    /// Names a column that the caller will add to the table, so that the source need not have it.
    #[cfg(feature = "analysis")]
    pub(crate) fn supplying(mut self, name: impl Into<String>) -> Self {
        self.extras.supplied.push(name.into());
        self
    }

    /// Keeps a column, and does not give it to the run even if it has the name of a node.
    #[cfg(feature = "analysis")]
    pub(crate) fn withhold(mut self, name: &str) -> Self {
        self.extras.withheld.push(name.to_owned());
        self.keep([name])
    }

    /// What messages call it.
    #[doc(hidden)]
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(super) fn open(self, expected: Expected<'_>) -> Result<Box<dyn Reader>, DataError> {
        #[cfg_attr(not(any(feature = "csv", feature = "parquet")), allow(unused_variables))]
        let options = &OpenOptions {
            #[cfg(feature = "csv")]
            csv: self.options,
            expected,
        };
        match self.content {
            #[cfg(any(feature = "csv", feature = "parquet"))]
            Content::Path(path) => read::open_path(&path, options),
            #[cfg(any(feature = "csv", feature = "parquet"))]
            Content::File(file) => read::open_file(file, options),
            #[cfg(feature = "csv")]
            Content::Csv(reader) => Ok(Box::new(read::CsvReader::open(reader, options)?)),
            #[cfg(feature = "arrow")]
            Content::Batches(batches) => Ok(Box::new(read::BatchReader::open(batches)?)),
        }
    }
}

impl std::fmt::Debug for Source {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Source").field(&self.name).finish()
    }
}
