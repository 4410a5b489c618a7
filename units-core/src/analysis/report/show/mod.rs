//! A report written out: as a tidy table for programs, and as tables and charts for people.

mod charts;
mod headline;
mod html;
mod numbers;
mod tables;
mod text;
mod tidy;
#[cfg(feature = "xlsx")]
mod xlsx;

use std::{io::Write, path::Path};

use super::Summary;
use crate::data::{DataError, write_atomically};

type Writer = fn(&Summary) -> std::io::Result<Vec<u8>>;

const FORMATS: &[(&str, Writer)] = &[
    ("txt", |summary| Ok(summary.to_text().into())),
    ("csv", |summary| Ok(summary.to_csv().into())),
    ("json", |summary| Ok(summary.to_json().into())),
    ("html", |summary| Ok(summary.to_html().into())),
    #[cfg(feature = "xlsx")]
    ("xlsx", Summary::to_xlsx),
];

impl Summary {
    /// Writes a `.txt`, `.csv`, `.json` or `.html` file, and with the feature `xlsx` a workbook. If
    /// that fails, an old file stays as it was.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), DataError> {
        let write = Self::writer(path.as_ref())?;
        write_atomically(path.as_ref(), |file| file.write_all(&write(self)?))
    }

    /// The writer for a path's ending, which a caller can ask for before it computes.
    pub(crate) fn writer(path: &Path) -> Result<Writer, DataError> {
        let ending = path.extension().unwrap_or_default();
        let found = FORMATS.iter().find(|(name, _)| ending.eq_ignore_ascii_case(name));
        found.map(|&(_, write)| write).ok_or_else(|| {
            let endings = crate::vocabulary::list(FORMATS.iter().map(|it| format!(".{}", it.0)));
            let mut message = format!("the name of a report's file must end in one of {endings}");
            if ending.eq_ignore_ascii_case("xlsx") {
                message +=
                    "; a workbook needs the feature `cli` or `xlsx` of `units-core` in Cargo.toml";
            }
            crate::Error::Request(message).into()
        })
    }
}
