//! Parquet files in and out.

mod chunk;
mod file;
mod pandas;
mod read;
mod write;

pub(super) use file::is_parquet;
pub(super) use read::ParquetReader;
pub(super) use write::write;
