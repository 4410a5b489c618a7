//! Writes results as Parquet, straight from their columns.
//!
//! Numbers are stored plainly and uncompressed: every reader takes that, and compressing them
//! would take longer than computing them.

use std::fs::File;
use std::io;
use std::ops::Range;
use std::sync::Arc;

use arrow_schema::{DataType, Schema};
use parquet::arrow::{ArrowSchemaConverter, add_encoded_arrow_schema_to_metadata};
use parquet::data_type::{BoolType, ByteArray, ByteArrayType, DoubleType, Int64Type};
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::KeyValue;
use parquet::file::properties::{EnabledStatistics, WriterProperties};
use parquet::file::writer::{SerializedColumnWriter, SerializedFileWriter};

use crate::data::Output;
use crate::data::ids::LargeIds;
use crate::engine::Column;

const ROW_GROUP: usize = 1 << 18;

/// The key of the file's metadata that repeats the tags, for readers that hide a field's own.
const UNITS_KEY: &str = "units";

pub(in crate::data) fn write(output: &Output, file: &mut File) -> io::Result<()> {
    write_row_groups(output, file).map_err(|error| match error {
        ParquetError::External(cause) => cause.downcast().map_or_else(io::Error::other, |io| *io),
        other => io::Error::other(other),
    })
}

fn write_row_groups(output: &Output, file: &mut File) -> Result<()> {
    let schema = crate::data::arrow::schema(output);
    let root = ArrowSchemaConverter::new().convert(&schema)?.root_schema_ptr();
    let mut writer = SerializedFileWriter::new(file, root, Arc::new(properties(output, &schema)))?;
    let rows = output.results.rows();
    for start in (0..rows).step_by(ROW_GROUP) {
        let mut group = writer.next_row_group()?;
        for (column, field) in output.results.columns().iter().zip(schema.fields()) {
            let mut chunk = group.next_column()?.expect("the schema has every column");
            let rows = start..rows.min(start + ROW_GROUP);
            write_chunk(&mut chunk, column.values(), rows, field.is_nullable(), &output.large_ids)?;
            chunk.close()?;
        }
        group.close()?;
    }
    writer.close().map(drop)
}

fn properties(output: &Output, schema: &Schema) -> WriterProperties {
    let tags = output.results.columns().iter().map(|column| (column.name(), column.unit()));
    let units =
        || vec![KeyValue::new(UNITS_KEY.into(), serde_json::Value::from_iter(tags).to_string())];
    let mut builder = WriterProperties::builder()
        .set_dictionary_enabled(false)
        .set_statistics_enabled(EnabledStatistics::None)
        .set_write_batch_size(4096)
        .set_key_value_metadata(output.has_units.then(units));
    for field in schema.fields() {
        if let DataType::Dictionary(..) = field.data_type() {
            builder = builder.set_column_dictionary_enabled(field.name().as_str().into(), true);
        }
    }
    let mut properties = builder.build();
    add_encoded_arrow_schema_to_metadata(schema, &mut properties);
    properties
}

fn write_chunk(
    chunk: &mut SerializedColumnWriter<'_>,
    values: &Column,
    rows: Range<usize>,
    is_nullable: bool,
    large_ids: &LargeIds,
) -> Result<usize> {
    match values {
        Column::Floats(values) => {
            chunk.typed::<DoubleType>().write_batch(&values[rows], None, None)
        }
        Column::Flags(values) => chunk.typed::<BoolType>().write_batch(&values[rows], None, None),
        Column::Wholes(values) if large_ids.is_empty() => {
            chunk.typed::<Int64Type>().write_batch(&values[rows], None, None)
        }
        Column::Wholes(values) => {
            let is_stored = |value: &&i64| !is_nullable || **value >= 0;
            let values = values[rows].iter();
            let levels: Vec<i16> = values.clone().map(|value| is_stored(&value).into()).collect();
            let bits: Vec<_> =
                values.filter(is_stored).map(|&value| large_ids.bits(value)).collect();
            chunk.typed::<Int64Type>().write_batch(&bits, is_nullable.then_some(&levels), None)
        }
        Column::Categories { names, codes } => {
            let names: Vec<ByteArray> = names.iter().map(|name| name.as_str().into()).collect();
            let words: Vec<_> =
                codes[rows].iter().map(|&code| names[code as usize].clone()).collect();
            chunk.typed::<ByteArrayType>().write_batch(&words, None, None)
        }
    }
}
