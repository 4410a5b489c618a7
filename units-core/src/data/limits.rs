//! How large a table may be. Each limit of our own is far above real use.

use super::error::DataError;

/// The most columns in a table.
pub(super) const MAX_COLUMNS: usize = 50_000;

/// The longest field of a CSV file or cell of a workbook, in bytes.
#[cfg(feature = "csv")]
pub(super) const MAX_FIELD: usize = 1 << 20;

/// The longest row of a CSV file, in bytes.
#[cfg(feature = "csv")]
pub(super) const MAX_ROW: usize = 8 << 20;

/// The most columns in a sheet of Excel.
#[cfg(feature = "xlsx")]
pub(super) const SHEET_COLUMNS: usize = 1 << 14;

/// Excel keeps 15 digits of a number, so a longer id must be text.
#[cfg(feature = "xlsx")]
pub(super) const SHEET_EXACT_BELOW: f64 = 1e15;

pub(super) fn too_wide() -> DataError {
    DataError::new(format!("the table is wider than the limit of {MAX_COLUMNS} columns"))
        .with_cure("keep only the columns that the run needs")
}
