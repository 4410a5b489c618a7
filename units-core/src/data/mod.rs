//! Data from CSV, Parquet and Arrow, and results back to them.
//!
//! [`Data::read`] takes the columns that a run needs from a [`Source`], and [`Data::compute`]
//! gives an [`Output`], which writes them.

#[cfg(feature = "arrow")]
mod arrow;
#[cfg(any(feature = "csv", feature = "parquet"))]
mod atomic;
mod cells;
#[cfg(feature = "csv")]
mod csv;
mod dataset;
mod error;
mod header;
mod ids;
mod limits;
mod matching;
mod number;
mod opened;
mod origin;
mod output;
#[cfg(feature = "parquet")]
mod parquet;
mod source;
mod tag;
mod threads;
mod wanted;
mod words;

#[cfg(feature = "csv")]
pub use self::csv::CsvOptions;
#[cfg(feature = "cli-csv")]
pub(crate) use atomic::write_atomically;
pub use dataset::Data;
pub use error::DataError;
pub use output::Output;
pub use source::Source;
