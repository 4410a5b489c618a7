//! Checks a workbook's ZIP archive before it is read, since a small one may unpack to any size.

use std::fmt::Display;
use std::fs::File;
use std::io::{BufReader, Read};

use zip::ZipArchive;

use crate::data::DataError;
use crate::data::limits::MAX_FIELD;
use crate::data::read::format::Format;

/// The most unpacked bytes of the parts that are held in memory: the texts and the styles.
const MAX_HELD: u64 = 128 << 20;

/// The most unpacked bytes of all sheets, which are read piece by piece.
const MAX_SHEETS: u64 = 4 << 30;

pub(super) fn damaged(cause: impl Display) -> DataError {
    DataError::damaged("the workbook", cause)
}

/// The `calamine` crate may panic on a damaged file.
pub(super) fn guarded<T>(work: impl FnOnce() -> Result<T, DataError>) -> Result<T, DataError> {
    crate::engine::catch(work).unwrap_or_else(|cause| Err(damaged(cause)))
}

fn too_large(what: &str, limit: u64) -> DataError {
    DataError::new(format!("{what} past the limit of {} MiB", limit >> 20))
        .with_cure("save the table as CSV, or keep only the columns that the run needs")
}

/// Whether a workbook asks to be computed when it is opened, as scripts write it. XlsxWriter then
/// saves 0 as the result of every formula.
pub(super) fn awaits_computing(file: &File) -> Result<bool, DataError> {
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let Ok(part) = archive.by_name("xl/workbook.xml") else { return Ok(false) };
    let mut text = Vec::new();
    part.take(MAX_HELD).read_to_end(&mut text).map_err(damaged)?;
    Ok(memchr::memmem::find(&text, b"fullCalcOnLoad=\"1\"").is_some())
}

/// Unpacks every part once. The sizes that the archive states are not trusted.
pub(super) fn check(file: &File) -> Result<(), DataError> {
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let has = |name| archive.index_for_name(name).is_some();
    if has("xl/workbook.bin") {
        return Err(Format::Other("a binary Excel workbook (.xlsb)").refusal());
    } else if has("content.xml") {
        return Err(Format::Other("an OpenDocument file, such as .ods").refusal());
    } else if has("word/document.xml") {
        return Err(Format::Other("a Word document").refusal());
    } else if !has("[Content_Types].xml") {
        return Err(Format::Other("a ZIP archive").refusal());
    }
    let (mut held, mut sheets, mut buffer) = (0, 0, vec![0; 1 << 16]);
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_spare = ["calcchain", "pivotcache", "externallink", "drawings"]
            .iter()
            .any(|it| name.contains(it));
        if is_spare || !(name.ends_with(".xml") || name.ends_with(".rels")) {
            continue;
        }
        let (total, limit, what) = match name.contains("sheets/") {
            true => (&mut sheets, MAX_SHEETS, "the workbook's sheets are"),
            false => (&mut held, MAX_HELD, "the workbook's texts and styles are"),
        };
        let mut since_tag = 0;
        while let count @ 1.. = part.read(&mut buffer).map_err(damaged)? {
            *total += count as u64;
            since_tag =
                memchr::memrchr(b'<', &buffer[..count]).map_or(since_tag + count, |at| count - at);
            if *total > limit {
                return Err(too_large(what, limit));
            } else if since_tag > MAX_FIELD {
                return Err(too_large("a cell is", MAX_FIELD as u64));
            }
        }
    }
    Ok(())
}
