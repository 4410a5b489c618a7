//! Turns an Arrow array of any fitting type into a column's values.

use std::time::Duration;

use arrow_array::cast::AsArray;
use arrow_array::types::*;
use arrow_array::{Array, PrimitiveArray};
use arrow_schema::{DataType, TimeUnit};

use crate::data::DataError;
use crate::data::cell::{
    Cell, CellResult, CellType, Cells, ColumnSpec, FIRST_STAND_IN, Lent, Mark, Value,
};
use crate::data::text::quote;

/// The cure for a column of a type that cannot be read.
pub(in crate::data) const FITTING_TYPES: &str =
    "save columns as 32- or 64-bit numbers, flags or text";

/// Appends the values of an array that starts at `first_row` of its source.
pub(in crate::data) fn append(
    cells: &mut Cells,
    array: &dyn Array,
    wanted: &ColumnSpec,
    first_row: usize,
) -> Result<(), DataError> {
    let is_plain = array.null_count() == 0 && wanted.codes.is_empty();
    if is_plain && append_plainly(cells, array, wanted.cell_type) {
        return Ok(());
    }
    let mut read = cell_reader(array, wanted).ok_or_else(|| {
        let name = quote(&array.data_type().to_string());
        wanted
            .blame(DataError::new(format!("the type {name} does not fit")).with_cure(FITTING_TYPES))
    })?;
    (0..array.len()).try_for_each(|index| {
        cells.add(read(index), wanted).map_err(|fault| fault.at_row(first_row + index))
    })
}

/// An array that is a whole column, if [`append`] would copy each of its values unchanged.
pub(super) fn lend(array: &dyn Array, wanted: &ColumnSpec) -> Option<Lent> {
    if !wanted.may_be_lent || array.null_count() > 0 || !wanted.codes.is_empty() {
        return None;
    }
    // A loop that does not stop early is vectorised.
    match (array.data_type(), wanted.cell_type) {
        (DataType::Float64, CellType::Float) => {
            let (array, negative_zero) = (array.as_primitive::<Float64Type>(), (-0_f64).to_bits());
            let values = array.values().iter();
            let is_plain = values.fold(true, |all, it| all & (it.to_bits() != negative_zero));
            is_plain.then(|| Lent::Floats(array.clone()))
        }
        (DataType::Int64, CellType::Whole | CellType::Id | CellType::Pointer) => {
            let array = array.as_primitive::<Int64Type>();
            let is_plain = array.values().iter().fold(true, |all, &it| all & (it < FIRST_STAND_IN));
            is_plain.then(|| Lent::Wholes(array.clone()))
        }
        _ => None,
    }
}

/// Calls `$work::<T>($arguments)` for an integer type, or else gives `$otherwise`.
macro_rules! for_integers {
    ($type:expr, $work:ident $arguments:tt, $otherwise:expr) => {
        match $type {
            DataType::Int8 => $work::<Int8Type> $arguments,
            DataType::Int16 => $work::<Int16Type> $arguments,
            DataType::Int32 => $work::<Int32Type> $arguments,
            DataType::Int64 => $work::<Int64Type> $arguments,
            DataType::UInt8 => $work::<UInt8Type> $arguments,
            DataType::UInt16 => $work::<UInt16Type> $arguments,
            DataType::UInt32 => $work::<UInt32Type> $arguments,
            DataType::UInt64 => $work::<UInt64Type> $arguments,
            _ => $otherwise,
        }
    };
}

/// Appends an array without nulls in one loop, if no value needs a closer look.
fn append_plainly(cells: &mut Cells, array: &dyn Array, cell_type: CellType) -> bool {
    match (array.data_type(), cell_type) {
        // The run itself refuses NaN and infinity.
        (DataType::Float64, CellType::Float) => {
            let values = array.as_primitive::<Float64Type>().values();
            cells.floats.extend(values.iter().map(|value| value + 0.0));
        }
        (DataType::Boolean, CellType::Flag) => {
            let (flags, start) = (array.as_boolean().values(), cells.flags.len());
            cells.flags.resize(start + flags.len(), false);
            flags.set_indices().for_each(|index| cells.flags[start + index] = true);
        }
        (other, _) => return for_integers!(other, append_integers(cells, array, cell_type), false),
    }
    true
}

fn append_integers<T>(cells: &mut Cells, array: &dyn Array, cell_type: CellType) -> bool
where
    T: ArrowPrimitiveType<Native: Into<i128>>,
{
    let values = array.as_primitive::<T>().values().iter().map(|&value| value.into());
    let all = |fits: fn(i128) -> bool| values.clone().fold(true, |all, value| all & fits(value));
    match cell_type {
        CellType::Category(_) | CellType::Day | CellType::Month => return false,
        CellType::Flag if !all(|value| value == 0 || value == 1) => return false,
        CellType::Flag => cells.flags.extend(values.map(|value| value == 1)),
        _ if !all(|value| value < FIRST_STAND_IN.into()) => return false,
        CellType::Any => cells.values.extend(values.map(|value| Value::Whole(value as i64))),
        CellType::Float => cells.floats.extend(values.map(|value| value as i64 as f64)),
        _ => cells.wholes.extend(values.map(|value| value as i64)),
    }
    true
}

type CellReader<'a> = Box<dyn FnMut(usize) -> CellResult + 'a>;

/// What reads each cell of an array, if its type can hold values at all.
fn cell_reader<'a>(array: &'a dyn Array, wanted: &'a ColumnSpec) -> Option<CellReader<'a>> {
    let mut read: CellReader<'a> = match array.data_type() {
        DataType::Null => Box::new(|_| wanted.read_empty()),
        DataType::Boolean => {
            let flags = array.as_boolean();
            Box::new(|index| wanted.read_flag(flags.value(index)))
        }
        DataType::Float64 => {
            let values = array.as_primitive::<Float64Type>().values();
            Box::new(|index| wanted.read_f64(values[index]))
        }
        DataType::Float32 => {
            let values = array.as_primitive::<Float32Type>().values();
            Box::new(|index| wanted.read_f32(values[index]))
        }
        DataType::Decimal32(..) => decimals::<Decimal32Type>(array.as_primitive(), wanted),
        DataType::Decimal64(..) => decimals::<Decimal64Type>(array.as_primitive(), wanted),
        DataType::Decimal128(..) => decimals::<Decimal128Type>(array.as_primitive(), wanted),
        DataType::Decimal256(..) => {
            let values = array.as_primitive::<Decimal256Type>();
            Box::new(|index| wanted.read_text(&values.value_as_string(index), Mark::Point))
        }
        DataType::Date32 => {
            let days = array.as_primitive::<Date32Type>().values();
            Box::new(|index| wanted.read_moment(days[index].into(), Duration::ZERO))
        }
        DataType::Date64 => moments::<Date64Type>(array, wanted, 1000),
        DataType::Timestamp(unit, _) => match unit {
            TimeUnit::Second => moments::<TimestampSecondType>(array, wanted, 1),
            TimeUnit::Millisecond => moments::<TimestampMillisecondType>(array, wanted, 1000),
            TimeUnit::Microsecond => moments::<TimestampMicrosecondType>(array, wanted, 1_000_000),
            TimeUnit::Nanosecond => {
                moments::<TimestampNanosecondType>(array, wanted, 1_000_000_000)
            }
        },
        DataType::Utf8 => texts(wanted, |index| array.as_string::<i32>().value(index)),
        DataType::LargeUtf8 => texts(wanted, |index| array.as_string::<i64>().value(index)),
        DataType::Utf8View => texts(wanted, |index| array.as_string_view().value(index)),
        // Parquet's enums come as bytes, and so does the text of older programs.
        DataType::Binary => bytes(wanted, |index| array.as_binary::<i32>().value(index)),
        DataType::LargeBinary => bytes(wanted, |index| array.as_binary::<i64>().value(index)),
        DataType::BinaryView => bytes(wanted, |index| array.as_binary_view().value(index)),
        DataType::Dictionary(..) => {
            let dictionary = array.as_any_dictionary();
            if dictionary.values().is_empty() {
                return Some(Box::new(|_| wanted.read_empty()));
            }
            // Only the entries in use are read, since a filtered table keeps all its categories.
            let mut read = cell_reader(dictionary.values(), wanted)?;
            let (keys, mut seen) =
                (dictionary.normalized_keys(), vec![None; dictionary.values().len()]);
            Box::new(move |index| match &seen[keys[index]] {
                Some(cell) => Ok(Cell::clone(cell)),
                None => Ok(seen[keys[index]].insert(read(keys[index])?).clone()),
            })
        }
        other => for_integers!(other, integers(array, wanted), return None),
    };
    let Some(nulls) = array.nulls() else { return Some(read) };
    Some(Box::new(
        move |index| if nulls.is_null(index) { wanted.read_empty() } else { read(index) },
    ))
}

fn integers<'a, T>(array: &'a dyn Array, wanted: &'a ColumnSpec) -> CellReader<'a>
where
    T: ArrowPrimitiveType<Native: Into<i128>>,
{
    let values = array.as_primitive::<T>().values();
    Box::new(|index| wanted.read_whole(values[index].into()))
}

fn decimals<'a, T>(array: &'a PrimitiveArray<T>, wanted: &'a ColumnSpec) -> CellReader<'a>
where
    T: DecimalType<Native: Into<i128>>,
{
    let divisor = u32::try_from(array.scale()).ok().and_then(|scale| 10_i64.checked_pow(scale));
    Box::new(move |index| match (array.value(index).into(), divisor) {
        // Both are exact as floats, so their quotient is rounded correctly.
        (digits, Some(divisor))
            if matches!(wanted.cell_type, CellType::Float | CellType::Any)
                && divisor > 1
                && digits.unsigned_abs() < 1 << 53 =>
        {
            wanted.read_f64(digits as i64 as f64 / divisor as f64)
        }
        (digits, Some(divisor)) if digits % i128::from(divisor) == 0 => {
            wanted.read_whole(digits / i128::from(divisor))
        }
        _ => wanted.read_text(&array.value_as_string(index), Mark::Point),
    })
}

fn texts<'a>(wanted: &'a ColumnSpec, text: impl Fn(usize) -> &'a str + 'a) -> CellReader<'a> {
    Box::new(move |index| wanted.read_stored_text(text(index)))
}

fn bytes<'a>(wanted: &'a ColumnSpec, bytes: impl Fn(usize) -> &'a [u8] + 'a) -> CellReader<'a> {
    Box::new(move |index| wanted.read_stored_text(&String::from_utf8_lossy(bytes(index))))
}

fn moments<'a, T>(array: &'a dyn Array, wanted: &'a ColumnSpec, per_second: i64) -> CellReader<'a>
where
    T: ArrowPrimitiveType<Native = i64>,
{
    let ticks = array.as_primitive::<T>().values();
    Box::new(move |index| wanted.read_ticks(ticks[index], per_second))
}
