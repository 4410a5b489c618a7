//! CSV as people save it.

mod decimal;
mod grid;
mod head;
mod options;
mod quick;
mod read;
mod record;
mod rows;
mod stream;
mod write;

pub use options::CsvOptions;
pub(super) use read::CsvReader;
pub(super) use write::write;
