//! Results on their way out.

#[cfg(any(feature = "csv", feature = "parquet"))]
use std::{fs::File, io, path::Path};

#[cfg(any(feature = "csv", feature = "parquet"))]
use super::DataError;
use super::ids::LargeIds;
use crate::engine::Results;

/// A run's results, ready to be written as CSV, Parquet or Arrow.
///
/// [`Data::compute`](super::Data::compute) gives one, and so does `Output::from(results)`.
#[derive(Clone, Debug)]
pub struct Output {
    pub(super) results: Results,
    pub(super) large_ids: LargeIds,
    pub(super) has_units: bool,
}

impl From<Results> for Output {
    fn from(results: Results) -> Self {
        Self::new(results, LargeIds::default())
    }
}

#[cfg(any(feature = "csv", feature = "parquet"))]
type Format = fn(&Output, &mut File) -> io::Result<()>;

#[cfg(any(feature = "csv", feature = "parquet"))]
const FORMATS: &[(&str, Format)] = &[
    #[cfg(feature = "csv")]
    ("csv", |output, file| super::csv::write(output, file)),
    #[cfg(feature = "parquet")]
    ("parquet", super::parquet::write),
];

impl Output {
    pub(super) fn new(results: Results, large_ids: LargeIds) -> Self {
        Self { results, large_ids, has_units: false }
    }

    /// Tags each column with its unit: in a CSV header, or as the field metadata `unit`.
    #[must_use]
    pub fn units(self, has_units: bool) -> Self {
        Self { has_units, ..self }
    }

    /// The plain columns and the notices.
    ///
    /// Here an id close to 2⁶³ or above is a stand-in that fits an `i64`. What is written has the
    /// id itself.
    pub fn results(&self) -> &Results {
        &self.results
    }

    /// Writes CSV: UTF-8, commas, decimal points, and numbers that read back exactly.
    #[cfg(feature = "csv")]
    pub fn write_csv(&self, mut writer: impl io::Write) -> io::Result<()> {
        super::csv::write(self, &mut writer)
    }

    /// Writes a `.csv` or `.parquet` file. If that fails, an old file stays as it was.
    #[cfg(any(feature = "csv", feature = "parquet"))]
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), DataError> {
        let write = Self::format(path.as_ref())?;
        super::atomic::write_atomically(path.as_ref(), |file| write(self, file))
    }

    /// The writer for a path's extension, which a caller can ask for before it computes.
    #[cfg(any(feature = "csv", feature = "parquet"))]
    pub(crate) fn format(path: &Path) -> Result<Format, DataError> {
        let extension = path.extension().unwrap_or_default();
        let found = FORMATS.iter().find(|(name, _)| extension.eq_ignore_ascii_case(name));
        found.map(|&(_, write)| write).ok_or_else(|| {
            let names: Vec<_> = FORMATS.iter().map(|(name, _)| format!("`.{name}`")).collect();
            let mut message =
                format!("the name of an output file must end in {}", names.join(" or "));
            if extension.eq_ignore_ascii_case("parquet") {
                message +=
                    "; Parquet needs the feature `cli` or `parquet` of `units-core` in Cargo.toml";
            }
            DataError::new(message).in_file(&path.display().to_string())
        })
    }

    /// The results as one record batch, without copying their numbers.
    ///
    /// Numbers are `Float64` or `Int64`, ids above `i64::MAX` `UInt64`, flags `Boolean`, and
    /// categories a dictionary of strings.
    #[cfg(feature = "arrow")]
    pub fn into_record_batch(self) -> arrow_array::RecordBatch {
        super::arrow::record_batch(self)
    }
}
