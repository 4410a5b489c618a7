//! Saves results in the format that a file's name asks for.

use std::fs::File;
use std::path::Path;

use super::atomic::AtomicFile;
use super::output::Output;
use super::sink::{Sink, Writer};
use crate::data::DataError;

type Format = fn(File) -> Box<dyn Writer>;

const FORMATS: &[(&str, Format)] = &[
    #[cfg(feature = "csv")]
    ("csv", |file| Box::new(super::csv::CsvSink::new(file))),
    #[cfg(feature = "parquet")]
    ("parquet", |file| Box::new(super::parquet::ParquetWriter::new(file))),
    #[cfg(feature = "xlsx")]
    ("xlsx", |file| Box::new(super::xlsx::XlsxWriter::new(file))),
    #[cfg(feature = "stata")]
    ("dta", |file| Box::new(super::stata::StataWriter::new(file))),
];

/// Writes batches to a `.csv`, `.parquet`, `.xlsx` or `.dta` file, which appears only when it is finished.
#[must_use]
pub struct FileSink {
    writer: Box<dyn Writer>,
    file: AtomicFile,
}

impl FileSink {
    /// Starts the file under another name. An old file stays as it is until [`Self::finish`].
    pub fn create(path: impl AsRef<Path>) -> Result<Self, DataError> {
        let format = Output::format(path.as_ref())?;
        let (file, handle) = AtomicFile::create(path.as_ref())?;
        Ok(Self { writer: format(handle), file })
    }

    /// Completes the file, and gives it its name.
    pub fn finish(self) -> Result<(), DataError> {
        self.writer.finish().map_err(|error| self.file.blame(error))?;
        self.file.commit()
    }

    /// Where the file is until it is finished. Another thread can give it up by removing that.
    #[doc(hidden)]
    pub fn partial_path(&self) -> Option<&Path> {
        self.file.partial_path()
    }

    fn write(&mut self, output: &Output) -> Result<(), DataError> {
        self.writer.write(output).map_err(|error| self.file.blame(error))
    }
}

impl Sink for FileSink {
    fn take(&mut self, output: Output) -> Result<(), DataError> {
        self.write(&output)
    }
}

impl Output {
    /// Writes a `.csv`, `.parquet`, `.xlsx` or `.dta` file. If that fails, an old file stays as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), DataError> {
        let mut sink = FileSink::create(path)?;
        sink.write(self)?;
        sink.finish()
    }

    /// Refuses a path whose extension is that of no format, without making the file.
    #[cfg(feature = "cli-csv")]
    pub(crate) fn check_name(path: &Path) -> Result<(), DataError> {
        Self::format(path).map(drop)
    }

    fn format(path: &Path) -> Result<Format, DataError> {
        let extension = path.extension().unwrap_or_default();
        let found = FORMATS.iter().find(|(name, _)| extension.eq_ignore_ascii_case(name));
        found.map(|&(_, format)| format).ok_or_else(|| {
            let names: Vec<_> = FORMATS.iter().map(|(name, _)| format!("`.{name}`")).collect();
            let cause = format!("the name of an output file must end in {}", names.join(" or "));
            let error = DataError::new(cause).in_file(&path.display().to_string());
            let features = [("parquet", "parquet"), ("xlsx", "xlsx"), ("dta", "stata")];
            match features.iter().find(|(name, _)| extension.eq_ignore_ascii_case(name)) {
                Some((name, feature)) => error.with_cure(format!(
                    "`.{name}` needs the feature `cli` or `{feature}` of `units-core` in Cargo.toml"
                )),
                None => error,
            }
        })
    }
}
