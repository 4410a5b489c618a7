//! The footer of a Parquet file, with the types and tags of its columns.

use std::fmt::Display;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use parquet::arrow::ARROW_SCHEMA_META_KEY;
use parquet::arrow::arrow_reader::{ArrowReaderMetadata, ArrowReaderOptions};

use super::file::SharedFile;
use crate::data::header::Header;
use crate::data::read::arrow::{FITTING_TYPES, headers};
use crate::data::text::trim;
use crate::data::{DataError, UNIT_KEY};

pub(super) fn load(file: &SharedFile) -> Result<(ArrowReaderMetadata, Vec<Header>), DataError> {
    let load = |options| guarded(|| ArrowReaderMetadata::load(file, options).map_err(damaged));
    let (metadata, headers) = match load(ArrowReaderOptions::new()) {
        Ok(metadata) => (metadata.clone(), headers(metadata.schema())),
        // The stored Arrow schema may have a type that the crate lacks, like polars' Int128.
        Err(error) => {
            let plain = load(ArrowReaderOptions::new().with_skip_arrow_metadata(true))?;
            let mut headers = headers(plain.schema());
            // Reading on without the tags would take a column in DM for one in euros.
            if add_tags(&plain, &mut headers).is_none() && !is_from_nanoparquet(&plain) {
                let cause = format!("the types of the columns cannot be read: {}", error.cause());
                return Err(DataError::new(cause).with_cure(FITTING_TYPES));
            }
            (plain, headers)
        }
    };
    // The crate would read no row of a file that claims to have none.
    let rows = metadata.metadata().file_metadata().num_rows();
    let groups = metadata.metadata().row_groups().iter();
    let stored: i128 = groups.map(|group| i128::from(group.num_rows())).sum();
    if stored != rows.into() {
        return Err(damaged(format!("{stored} rows, not {rows}")));
    }
    Ok((metadata, headers))
}

/// Takes the unit tags from the stored Arrow schema without looking at its types.
fn add_tags(metadata: &ArrowReaderMetadata, headers: &mut [Header]) -> Option<()> {
    let entries = metadata.metadata().file_metadata().key_value_metadata()?;
    let entry = entries.iter().find(|entry| entry.key == ARROW_SCHEMA_META_KEY)?;
    let bytes = BASE64_STANDARD.decode(entry.value.as_ref()?).ok()?;
    // A message may start with a marker and its length.
    let message = if bytes.starts_with(&[0xff; 4]) { bytes.get(8..)? } else { &bytes };
    let fields = arrow_ipc::root_as_message(message).ok()?.header_as_schema()?.fields()?;
    for field in fields {
        let mut pairs = field.custom_metadata().into_iter().flatten();
        let tag = pairs.find(|pair| pair.key() == Some(UNIT_KEY)).and_then(|pair| pair.value());
        if let Some(tag) = tag.map(trim).filter(|tag| !tag.is_empty()) {
            let header = headers.iter_mut().find(|header| field.name() == Some(&header.text))?;
            header.tag = Some(tag.to_owned());
        }
    }
    Some(())
}

/// That R package stores an Arrow schema which the crate refuses as unaligned, and no tags in it.
fn is_from_nanoparquet(metadata: &ArrowReaderMetadata) -> bool {
    metadata.metadata().file_metadata().created_by().is_some_and(|it| it.contains("nanoparquet"))
}

/// The `parquet` crate panics on some damaged files.
pub(super) fn guarded<T>(work: impl FnOnce() -> Result<T, DataError>) -> Result<T, DataError> {
    crate::engine::catch(work).unwrap_or_else(|cause| Err(damaged(cause)))
}

pub(super) fn damaged(cause: impl Display) -> DataError {
    DataError::damaged("the Parquet file", cause)
}
