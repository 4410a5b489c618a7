//! Results as Arrow arrays.

use std::collections::HashMap;
use std::sync::Arc;

use arrow_array::{
    ArrayRef, BooleanArray, Date32Array, Float64Array, Int32DictionaryArray, Int64Array,
    RecordBatch, StringArray, UInt64Array,
};
use arrow_schema::{DataType, Field, FieldRef, Schema, SchemaRef};

use super::kept::Values;
use super::output::{Output, Written};
use crate::data::UNIT_KEY;
use crate::data::cell::{LargeIds, Value};
use crate::engine::Column;

impl Output {
    /// The results as one record batch, without copying their numbers.
    ///
    /// Numbers are `Float64` or `Int64`, ids above `i64::MAX` `UInt64`, flags `Boolean`, days
    /// `Date32`, and categories a dictionary of strings.
    pub fn into_record_batch(self) -> arrow_array::RecordBatch {
        let schema = Arc::new(schema(&self, &[]));
        record_batch(self, schema)
    }

    /// The batches of one run, in types that hold them all. Each on its own may have other types,
    /// since the values decide those of ids and kept columns.
    #[doc(hidden)]
    pub fn into_record_batches(outputs: Vec<Self>) -> Vec<RecordBatch> {
        let Some((first, later)) = outputs.split_first() else { return Vec::new() };
        let schema = Arc::new(schema(first, later));
        outputs.into_iter().map(|output| record_batch(output, schema.clone())).collect()
    }
}

fn needs_unsigned(values: &[i64], large_ids: &LargeIds) -> bool {
    let is_beyond = |&value| large_ids.original(value).is_some_and(|id| i64::try_from(id).is_err());
    !large_ids.is_empty() && values.iter().any(is_beyond)
}

/// The narrowest type that holds the values of a kept column.
fn type_of_any(values: &[Value]) -> DataType {
    let all = |fits: fn(&Value) -> bool| values.iter().all(|it| *it == Value::Empty || fits(it));
    if all(|_| false) {
        DataType::Null
    } else if all(|it| matches!(it, Value::Flag(_))) {
        DataType::Boolean
    } else if all(|it| matches!(it, Value::Whole(_))) {
        DataType::Int64
    } else if all(|it| it.number().is_some()) {
        DataType::Float64
    } else {
        DataType::Utf8
    }
}

pub(super) fn data_type(column: &Written, large_ids: &LargeIds) -> DataType {
    match &column.values {
        Values::Any(values) => type_of_any(values),
        Values::Typed(values) => match &**values {
            Column::Floats(_) => DataType::Float64,
            Column::Wholes(values) if needs_unsigned(values, large_ids) => DataType::UInt64,
            Column::Wholes(_) => DataType::Int64,
            Column::Flags(_) => DataType::Boolean,
            Column::Dates(_) => DataType::Date32,
            Column::Categories { .. } => {
                DataType::Dictionary(DataType::Int32.into(), DataType::Utf8.into())
            }
        },
    }
}

/// The type that holds a column of which one batch has each of these types.
fn wider(one: DataType, other: DataType) -> DataType {
    use DataType::*;
    match (one, other) {
        (Null, only) | (only, Null) => only,
        (Int64, wide @ (UInt64 | Float64)) | (wide @ (UInt64 | Float64), Int64) => wide,
        (one, other) if one == other => one,
        _ => Utf8,
    }
}

/// The columns of a first batch, in types that hold the later ones too.
pub(super) fn schema(first: &Output, later: &[Output]) -> Schema {
    let later: Vec<_> = later.iter().map(|output| (output.written(), &output.large_ids)).collect();
    let widest = |(at, column): (usize, Written)| {
        let types = later.iter().map(|(columns, large_ids)| data_type(&columns[at], large_ids));
        field(&column, types.fold(data_type(&column, &first.large_ids), wider), first)
    };
    Schema::new(Vec::from_iter(first.written().into_iter().enumerate().map(widest)))
}

fn field(column: &Written, data_type: DataType, output: &Output) -> Field {
    // A column that is empty so far is text, which holds whatever a later batch may bring.
    let data_type = if data_type.is_null() { DataType::Utf8 } else { data_type };
    let tag = column.tag.clone().filter(|_| output.has_units).map(|tag| (UNIT_KEY.to_owned(), tag));
    // An unsigned pointer has no -1, so nobody is null.
    let is_nullable = data_type == DataType::UInt64 || matches!(column.values, Values::Any(_));
    Field::new(column.heading(output.has_units_in_names), data_type, is_nullable)
        .with_metadata(HashMap::from_iter(tag))
}

fn record_batch(output: Output, schema: SchemaRef) -> RecordBatch {
    let (columns, large_ids) = (output.written(), output.large_ids.clone());
    // Then nothing else holds the columns, and they need no copy.
    drop(output);
    let array = |(column, field): (Written, &FieldRef)| match column.values {
        Values::Typed(values) => typed_array(Arc::unwrap_or_clone(values), field, &large_ids),
        Values::Any(values) => any_array(&values, field.data_type()),
    };
    let arrays = columns.into_iter().zip(schema.fields()).map(array).collect();
    RecordBatch::try_new(schema, arrays).expect("the arrays were made for the schema")
}

fn typed_array(column: Column, field: &Field, large_ids: &LargeIds) -> ArrayRef {
    let whole = |value| large_ids.bits(value);
    match column {
        Column::Floats(values) => Arc::new(Float64Array::from(values)),
        Column::Wholes(values) if field.is_nullable() => {
            let id = |value| (value >= 0).then(|| whole(value).cast_unsigned());
            Arc::new(UInt64Array::from_iter(values.into_iter().map(id)))
        }
        Column::Wholes(values) => {
            Arc::new(Int64Array::from(values.into_iter().map(whole).collect::<Vec<_>>()))
        }
        Column::Flags(values) => Arc::new(BooleanArray::from(values)),
        Column::Dates(days) => {
            Arc::new(Date32Array::from_iter_values(days.iter().map(|day| day.day_count() as i32)))
        }
        Column::Categories { names, codes } => {
            let keys = codes.into_iter().map(|code| code as i32).collect();
            Arc::new(Int32DictionaryArray::new(keys, Arc::new(StringArray::from(names))))
        }
    }
}

fn any_array(values: &[Value], data_type: &DataType) -> ArrayRef {
    let values = values.iter().map(|value| (*value != Value::Empty).then_some(value));
    match data_type {
        DataType::Boolean => Arc::new(BooleanArray::from_iter(values.map(|it| it?.flag()))),
        DataType::Int64 => Arc::new(Int64Array::from_iter(values.map(|it| it?.whole()))),
        DataType::Float64 => Arc::new(Float64Array::from_iter(values.map(|it| it?.number()))),
        _ => Arc::new(StringArray::from_iter(values.map(|it| it.map(Value::to_string)))),
    }
}
