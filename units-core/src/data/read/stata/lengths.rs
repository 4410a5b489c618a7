//! Checks the lengths that a Stata file states. The `dta` crate allocates what they say, which in a
//! damaged file may be gigabytes.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};

use dta::stata::dta::byte_order::ByteOrder;
use dta::stata::dta::header::Header;
use dta::stata::dta::release::Release;

use crate::data::DataError;

/// The most bytes that a file's notes, its value labels or its long texts may take.
const MAX_SECTION: u64 = 256 << 20;

pub(super) fn damaged(cause: impl Display) -> DataError {
    DataError::damaged("the Stata file", cause)
}

/// Goes through a section, from one stated length to the next.
pub(super) struct Lengths {
    file: BufReader<File>,
    release: Release,
    is_big_endian: bool,
    /// Where the section starts, and where the file ends.
    start: u64,
    end: u64,
    at: u64,
}

impl Lengths {
    /// Checks the section at which `file` stands, and leaves it standing there.
    pub(super) fn check(
        file: &File,
        start: u64,
        header: &Header,
        walk: fn(&mut Self) -> Result<(), DataError>,
    ) -> Result<(), DataError> {
        let mut file = file.try_clone().map_err(DataError::reading)?;
        let end = file.metadata().map_err(DataError::reading)?.len();
        let before = file.stream_position().map_err(DataError::reading)?;
        file.seek(SeekFrom::Start(start)).map_err(damaged)?;
        let is_big_endian = header.byte_order() == ByteOrder::BigEndian;
        let (file, release) = (BufReader::new(file), header.release());
        let mut lengths = Self { file, release, is_big_endian, start, end, at: start };
        walk(&mut lengths)?;
        lengths.file.seek(SeekFrom::Start(before)).map(drop).map_err(DataError::reading)
    }

    /// The notes before the rows.
    pub(super) fn notes(&mut self) -> Result<(), DataError> {
        if self.release.is_xml_like() || self.release < Release::V105 {
            // The reader jumps over them, or the format has none.
            return Ok(());
        }
        loop {
            let kind = self.number(1)?;
            let length = self.number(if self.release < Release::V110 { 2 } else { 4 })?;
            self.skip(length)?;
            if kind == 0 && length == 0 {
                return Ok(());
            }
        }
    }

    pub(super) fn long_texts(&mut self) -> Result<(), DataError> {
        self.skip("<strls>".len() as u64)?;
        while self.has(b"GSO")? {
            self.skip(if self.release == Release::V117 { 9 } else { 13 })?;
            let length = self.number(4)?;
            self.skip(length)?;
        }
        Ok(())
    }

    pub(super) fn labels(&mut self) -> Result<(), DataError> {
        let is_tagged = self.release.is_xml_like();
        // The oldest formats state lengths in two bytes, which can do no harm.
        if self.release < Release::V108 {
            return Ok(());
        }
        let name = if self.release >= Release::V118 {
            129
        } else if self.release >= Release::V110 {
            33
        } else {
            9
        };
        self.skip(if is_tagged { "<value_labels>".len() as u64 } else { 0 })?;
        let mut copied = 0;
        while if is_tagged { self.has(b"<lbl>")? } else { self.at + 4 <= self.end } {
            let length = self.number(4)?;
            self.skip(name + 3)?;
            self.label_set(length, &mut copied)?;
            self.skip(if is_tagged { "</lbl>".len() as u64 } else { 0 })?;
        }
        Ok(())
    }

    /// Counts the bytes that the crate will copy for a set of labels. Each label reaches from its
    /// offset to the next zero, so labels that overlap can take far more than the file has.
    fn label_set(&mut self, length: u64, copied: &mut u64) -> Result<(), DataError> {
        self.require(length)?;
        let mut set = vec![0; length as usize];
        self.bytes(&mut set)?;
        let mut numbers = set.as_chunks::<4>().0.iter().map(|it| self.decode(it) as usize);
        let count = numbers.next().unwrap_or(0);
        // The texts follow the count, their own length, the offsets and the codes.
        let texts = set.get(count.saturating_add(1).saturating_mul(8)..).unwrap_or_default();
        for offset in numbers.skip(1).take(count) {
            let label = texts.get(offset..).unwrap_or_default();
            *copied += memchr::memchr(0, label).unwrap_or(label.len()) as u64;
            within_limit(*copied)?;
        }
        Ok(())
    }

    fn bytes(&mut self, bytes: &mut [u8]) -> Result<(), DataError> {
        self.at += bytes.len() as u64;
        self.file.read_exact(bytes).map_err(damaged)
    }

    fn has<const N: usize>(&mut self, tag: &[u8; N]) -> Result<bool, DataError> {
        let mut found = [0; N];
        self.bytes(&mut found).map(|()| found == *tag)
    }

    fn number(&mut self, width: usize) -> Result<u64, DataError> {
        let bytes = &mut [0; 4][..width];
        self.bytes(bytes)?;
        Ok(self.decode(bytes))
    }

    fn decode(&self, bytes: &[u8]) -> u64 {
        let append = |number, &byte| number << 8 | u64::from(byte);
        if self.is_big_endian {
            bytes.iter().fold(0, append)
        } else {
            bytes.iter().rfold(0, append)
        }
    }

    /// Checks that the section can have so many more bytes.
    fn require(&self, length: u64) -> Result<(), DataError> {
        let after = self.at.saturating_add(length);
        if after > self.end {
            return Err(damaged(io::Error::from(io::ErrorKind::UnexpectedEof)));
        }
        within_limit(after - self.start)
    }

    fn skip(&mut self, length: u64) -> Result<(), DataError> {
        self.require(length)?;
        self.at += length;
        self.file.seek_relative(length as i64).map_err(damaged)
    }
}

fn within_limit(bytes: u64) -> Result<(), DataError> {
    if bytes <= MAX_SECTION {
        return Ok(());
    }
    let limit = MAX_SECTION >> 20;
    let cause = format!("the file's notes, labels or long texts are past the limit of {limit} MiB");
    Err(DataError::new(cause).with_cure("keep only the columns that the run needs"))
}
