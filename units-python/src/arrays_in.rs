//! Makes Arrow arrays of NumPy's arrays and of lists, so that Python needs no Arrow library.

use std::{panic::AssertUnwindSafe, ptr::NonNull, sync::Arc};

use arrow_array::{
    ArrayRef, ArrowPrimitiveType, BooleanArray, DictionaryArray, Float64Array, Int64Array,
    LargeStringArray, PrimitiveArray, UInt64Array,
    types::{Float32Type, Float64Type, Int64Type, TimestampSecondType, UInt64Type},
};
use arrow_buffer::{ArrowNativeType, BooleanBuffer, Buffer, NullBuffer, ScalarBuffer};
use pyo3::{
    buffer::{Element, PyBuffer},
    prelude::*,
    types::PyBool,
};

use crate::frame::unreadable;

/// A column as `_api/frames_in.py` gives it: its kind, its values, and maybe one more thing.
///
/// | kind | values | extra |
/// |---|---|---|
/// | `float64`, `float32`, `int64`, `uint64`, `bool`, `seconds` | an array; flags as bytes | bytes that mark the missing values, or `True` if NaN does |
/// | `category` | an array of `int64` codes, -1 for a missing one | a list of the categories |
/// | `floats`, `list` | a list of floats or of anything, with `None` for a missing value | |
#[derive(FromPyObject)]
pub struct PlainColumn<'py>(String, Bound<'py, PyAny>, Option<Bound<'py, PyAny>>);

impl PlainColumn<'_> {
    pub fn into_array(self) -> PyResult<ArrayRef> {
        let Self(kind, values, extra) = self;
        let extra = extra.as_ref();
        Ok(match (kind.as_str(), extra) {
            ("float64", _) => numbers::<Float64Type>(&values, extra, f64::is_nan)?,
            ("float32", _) => numbers::<Float32Type>(&values, extra, f32::is_nan)?,
            ("int64", _) => numbers::<Int64Type>(&values, extra, |_| false)?,
            ("uint64", _) => numbers::<UInt64Type>(&values, extra, |_| false)?,
            ("seconds", _) => numbers::<TimestampSecondType>(&values, extra, |_| false)?,
            ("bool", _) => Arc::new(BooleanArray::new(bits(&values)?, nulls(extra)?)),
            ("category", Some(categories)) => {
                let codes = borrow::<i64>(&values)?;
                let codes: Int64Array = codes.iter().map(|&it| (it >= 0).then_some(it)).collect();
                Arc::new(DictionaryArray::try_new(codes, list(categories)?).map_err(unreadable)?)
            }
            ("floats", _) => Arc::new(Float64Array::from(values.extract::<Vec<Option<f64>>>()?)),
            _ => list(&values)?,
        })
    }
}

fn numbers<T: ArrowPrimitiveType<Native: Element>>(
    values: &Bound<'_, PyAny>,
    missing: Option<&Bound<'_, PyAny>>,
    is_nan: impl Fn(T::Native) -> bool,
) -> PyResult<ArrayRef> {
    let values = borrow::<T::Native>(values)?;
    let nulls = match missing {
        Some(missing) if missing.is_instance_of::<PyBool>() => {
            // A loop that does not stop early is vectorised.
            let has_nan = values.iter().fold(false, |any, &value| any | is_nan(value));
            let is_there = || BooleanBuffer::collect_bool(values.len(), |row| !is_nan(values[row]));
            has_nan.then(|| NullBuffer::new(is_there()))
        }
        mask => nulls(mask)?,
    };
    Ok(Arc::new(PrimitiveArray::<T>::try_new(values, nulls).map_err(unreadable)?))
}

fn nulls(missing: Option<&Bound<'_, PyAny>>) -> PyResult<Option<NullBuffer>> {
    missing.map(|missing| Ok(NullBuffer::new(!&bits(missing)?))).transpose()
}

fn bits(bytes: &Bound<'_, PyAny>) -> PyResult<BooleanBuffer> {
    let bytes = &*borrow::<u8>(bytes)?;
    Ok(BooleanBuffer::collect_bool(bytes.len(), |row| bytes[row] != 0))
}

/// The numbers in a NumPy array, in place if they lie side by side.
fn borrow<T: Element + ArrowNativeType>(values: &Bound<'_, PyAny>) -> PyResult<ScalarBuffer<T>> {
    let buffer = match PyBuffer::<T>::get(values) {
        Ok(buffer) if buffer.is_c_contiguous() => buffer,
        // A column of a matrix has gaps, and a field of a record may not be aligned.
        _ => PyBuffer::<T>::get(&values.call_method0("copy")?)?,
    };
    let (rows, bytes) = (buffer.item_count(), buffer.len_bytes());
    let start = NonNull::new(buffer.buf_ptr().cast());
    let Some(start) = start.filter(|_| rows > 0 && buffer.is_c_contiguous()) else {
        return Ok(buffer.to_vec(values.py())?.into());
    };
    let owner = Arc::new(AssertUnwindSafe(buffer));
    // SAFETY: `PyBuffer::get` has checked the type and the alignment, and the exporter keeps these
    // bytes where they are for as long as the `PyBuffer` lives, which the Arrow buffer owns. As in
    // any library that releases the GIL, the caller must not write to the array meanwhile.
    // This spares a copy of each column of a pandas frame.
    #[allow(unsafe_code)]
    let shared = unsafe { Buffer::from_custom_allocation(start, bytes, owner) };
    Ok(ScalarBuffer::new(shared, 0, rows))
}

/// A list in the narrowest type that holds it. Anything but flags and numbers is read as its text.
fn list(values: &Bound<'_, PyAny>) -> PyResult<ArrayRef> {
    Ok(if let Ok(flags) = values.extract::<Vec<Option<bool>>>() {
        Arc::new(BooleanArray::from(flags))
    } else if let Ok(wholes) = values.extract::<Vec<Option<i64>>>() {
        Arc::new(Int64Array::from(wholes))
    } else if let Ok(ids) = values.extract::<Vec<Option<u64>>>() {
        Arc::new(UInt64Array::from(ids))
    } else if values.extract::<Vec<Option<i128>>>().is_err()
        // Large ids beside a -1 fit no type above, and as floats they would lose digits.
        && let Ok(floats) = values.extract::<Vec<Option<f64>>>()
    {
        Arc::new(Float64Array::from(floats))
    } else {
        let text = |value: PyResult<Bound<'_, PyAny>>| {
            let value = value?;
            let is_missing = value.is_none() || value.extract().is_ok_and(f64::is_nan);
            (!is_missing).then(|| Ok(value.str()?.to_string())).transpose()
        };
        Arc::new(values.try_iter()?.map(text).collect::<PyResult<LargeStringArray>>()?)
    })
}
