//! Data from files and record batches, and results back to them.
//!
//! [`Data::read`] takes the columns that a run needs from a [`Source`], and [`Data::compute`]
//! gives an [`Output`], which writes them. [`stream`] does both for a [`Sink`], and can do so in
//! batches.

// Each module uses only those above it.

mod text;

mod hint;

mod error;

mod limits;

mod threads;

mod cell;

mod header;

mod read;

mod write;

mod load;

pub use error::DataError;
pub use header::ColumnMap;
#[cfg(feature = "arrow")]
pub use load::Repeated;
#[doc(hidden)]
pub use load::split_position;
pub use load::{Data, FaultKind, Source, Validation, stream, validate};
#[cfg(feature = "csv")]
pub use read::CsvOptions;
#[cfg(feature = "csv")]
pub use write::CsvSink;
#[cfg(any(feature = "csv", feature = "parquet"))]
pub use write::FileSink;
#[cfg(all(feature = "cli-csv", unix))]
pub(crate) use write::atomic::remove_partial_files;
#[cfg(all(feature = "xlsx", feature = "analysis"))]
pub(crate) use write::xlsx::workbook;
pub use write::{Kept, Output, Sink};
#[cfg(feature = "cli-csv")]
pub(crate) use write::{atomic::check_writable, dialect::Dialect};
#[cfg(feature = "analysis")]
pub(crate) use {cell::read_word, write::atomic::write_atomically};

use crate::model::Hint;

/// The key of an Arrow field's metadata that holds a unit tag.
#[cfg(feature = "arrow")]
const UNIT_KEY: &str = "unit";
