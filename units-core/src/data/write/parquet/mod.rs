//! Writes results as Parquet. One row group goes to the file while the next is encoded.

mod chunk;

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::ops::Range;
use std::sync::Arc;

use arrow_schema::{DataType, Schema};
use parquet::arrow::{ArrowSchemaConverter, add_encoded_arrow_schema_to_metadata};
use parquet::basic::Compression;
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::SchemaDescriptor;

use self::chunk::Chunk;
use super::arrow::{data_type, schema};
use super::kept::Values;
use super::output::{Output, Written};
use super::sink::Writer;
use crate::data::threads;

/// The `parquet` crate hands a chunk over in small pieces.
const WRITE_BUFFER: usize = 256 << 10;

const ROW_GROUP: usize = 1 << 18;

/// Writes each batch as one or more row groups. The first batch decides the columns' types.
pub(super) struct ParquetWriter {
    file: Option<File>,
    started: Option<Started>,
}

struct Started {
    writer: SerializedFileWriter<BufWriter<File>>,
    schema: Schema,
    columns: SchemaDescriptor,
    properties: Arc<WriterProperties>,
}

fn to_io(error: ParquetError) -> io::Error {
    match error {
        ParquetError::External(cause) => cause.downcast().map_or_else(io::Error::other, |io| *io),
        other => io::Error::other(other),
    }
}

impl ParquetWriter {
    pub(super) fn new(file: File) -> Self {
        Self { file: Some(file), started: None }
    }
}

impl Writer for ParquetWriter {
    fn write(&mut self, output: &Output) -> io::Result<()> {
        let written = output.written();
        if let Some(file) = self.file.take() {
            self.started = Some(Started::new(file, &written, output).map_err(to_io)?);
        }
        let started = self.started.as_mut().ok_or_else(|| io::Error::other("its start failed"))?;
        started.write(&written, output).map_err(to_io)
    }

    fn finish(self: Box<Self>) -> io::Result<()> {
        let started = self.started.ok_or_else(|| io::Error::other("it was given no batch"))?;
        started.writer.into_inner().map_err(to_io)?.flush()
    }
}

impl Started {
    fn new(file: File, written: &[Written], output: &Output) -> Result<Self> {
        let schema = schema(output, &[]);
        let columns = ArrowSchemaConverter::new().convert(&schema)?;
        let properties = Arc::new(properties(written, output, &schema));
        let file = BufWriter::with_capacity(WRITE_BUFFER, file);
        let writer =
            SerializedFileWriter::new(file, columns.root_schema_ptr(), properties.clone())?;
        Ok(Self { writer, schema, columns, properties })
    }

    fn write(&mut self, written: &[Written], output: &Output) -> Result<()> {
        let Self { writer, schema, columns, properties } = self;
        for (column, first) in written.iter().zip(schema.fields()) {
            if first.data_type() == &DataType::Int64
                && matches!(column.values, Values::Typed(_))
                && data_type(column, &output.large_ids) == DataType::UInt64
            {
                return Err(chunk::other_type(&column.name, "2^63"));
            }
        }
        let mut write = |chunks: Vec<Chunk>| -> Result<()> {
            let mut group = writer.next_row_group()?;
            for (chunk, column) in chunks.into_iter().zip(columns.columns()) {
                chunk.append_as(column, &mut group)?;
            }
            group.close().map(drop)
        };
        let rows = output.results.rows();
        let mut ready = None;
        for start in (0..rows).step_by(ROW_GROUP) {
            let (done, next) = threads::beside(
                ready.is_some(),
                || ready.take().map_or(Ok(()), &mut write),
                || encode(written, output, columns, properties, start..rows.min(start + ROW_GROUP)),
            );
            ready = Some(done.and(next)?);
        }
        ready.map_or(Ok(()), write)
    }
}

/// A chunk for each column. Results that share their values are encoded once.
fn encode(
    written: &[Written],
    output: &Output,
    columns: &SchemaDescriptor,
    properties: &Arc<WriterProperties>,
    rows: Range<usize>,
) -> Result<Vec<Chunk>> {
    let original = |position: usize| {
        let is_same = |&other: &usize| match (&written[other].values, &written[position].values) {
            (Values::Typed(a), Values::Typed(b)) => Arc::ptr_eq(a, b),
            _ => false,
        };
        (0..position).find(is_same).unwrap_or(position)
    };
    let originals: Vec<_> = (0..written.len()).filter(|&it| original(it) == it).collect();
    let chunks = threads::map_if(rows.len() > threads::FEW_ROWS, originals.clone(), |position| {
        let (values, column) = (&written[position].values, columns.column(position));
        Chunk::encode(values, rows.clone(), &output.large_ids, column, properties.clone())
    });
    let chunks = chunks.into_iter().collect::<Result<Vec<_>>>()?;
    let chunk = |position| chunks[originals.partition_point(|&it| it < original(position))].clone();
    Ok((0..written.len()).map(chunk).collect())
}

/// The facts of the run, and each column's label and unit as JSON.
fn metadata(written: &[Written], output: &Output) -> Vec<KeyValue> {
    use serde_json::Value as Json;
    let labels = written.iter().map(|it| (it.name.as_str(), output.label(&it.name)));
    let units = written.iter().filter_map(|it| Some((it.name.as_str(), it.tag.as_deref()?)));
    let columns = [("labels", Json::from_iter(labels)), ("units", Json::from_iter(units))];
    let all =
        output.facts().iter().cloned().chain(columns.map(|(key, json)| (key, json.to_string())));
    all.map(|(key, text)| KeyValue::new(key.to_owned(), text)).collect()
}

fn properties(written: &[Written], output: &Output, schema: &Schema) -> WriterProperties {
    let mut builder = WriterProperties::builder()
        .set_dictionary_enabled(false)
        // Encoding with Snappy takes less time than writing the bytes that it saves.
        .set_compression(Compression::SNAPPY)
        .set_statistics_enabled(EnabledStatistics::None)
        .set_write_batch_size(4096)
        .set_key_value_metadata(Some(metadata(written, output)));
    for field in schema.fields() {
        if let DataType::Dictionary(..) | DataType::Utf8 = field.data_type() {
            builder = builder.set_column_dictionary_enabled(field.name().as_str().into(), true);
        }
    }
    let mut properties = builder.build();
    add_encoded_arrow_schema_to_metadata(schema, &mut properties);
    properties
}
