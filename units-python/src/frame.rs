//! Tables on their way between Python and the library, as Arrow record batches.

use std::{ffi::CStr, sync::Arc};

use arrow_array::{
    RecordBatch, RecordBatchIterator, RecordBatchOptions, RecordBatchReader,
    ffi_stream::{FFI_ArrowArrayStream, RecordBatchStreamReader},
};
use arrow_schema::{ArrowError, Field, Schema, SchemaRef};
use pyo3::{prelude::*, types::PyCapsule};

use crate::{
    arrays_in::PlainColumn,
    arrays_out::{self, Exported},
    failure::Failure,
};

/// The name that Arrow's PyCapsule interface gives the capsule of a stream.
const STREAM: &CStr = c"arrow_array_stream";

pub type Batches = Box<dyn RecordBatchReader + Send>;

/// A table that any library can take through Arrow's C stream interface.
#[pyclass(frozen)]
pub struct Frame {
    schema: SchemaRef,
    batches: Vec<RecordBatch>,
}

#[pymethods]
impl Frame {
    /// A frame of arrays and lists.
    #[new]
    fn of_columns(columns: Vec<(String, PlainColumn<'_>)>) -> PyResult<Self> {
        let (mut fields, mut arrays) = (Vec::new(), Vec::new());
        for (name, column) in columns {
            let array = column.into_array()?;
            if let Some(first) = arrays.first().map(arrow_array::Array::len)
                && first != array.len()
            {
                let cause = format!(
                    "the column `{name}` has {} rows, but the first has {first}",
                    array.len()
                );
                return Err(Failure::Column { name, cause }.into());
            }
            fields.push(Field::new(name, array.data_type().clone(), true));
            arrays.push(array);
        }
        let rows = RecordBatchOptions::new().with_row_count(arrays.is_empty().then_some(0));
        let batch = RecordBatch::try_new_with_options(Arc::new(Schema::new(fields)), arrays, &rows);
        Ok(Self::new(vec![batch.map_err(unreadable)?]))
    }

    /// The schema is given as it is, which the interface allows.
    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_stream__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyCapsule>> {
        drop(requested_schema);
        PyCapsule::new_with_value(py, FFI_ArrowArrayStream::new(Box::new(self.reader())), STREAM)
    }

    fn __len__(&self) -> usize {
        self.batches.iter().map(RecordBatch::num_rows).sum()
    }

    fn __repr__(&self) -> String {
        let names: Vec<_> = self.schema.fields().iter().map(|it| it.name().as_str()).collect();
        format!("<an Arrow stream of {} rows: {}>", self.__len__(), names.join(", "))
    }

    /// Each column's name and its values, as lists or for NumPy, which may then write to them.
    fn _columns<'py>(
        &self,
        py: Python<'py>,
        for_numpy: bool,
    ) -> PyResult<Vec<(&str, Exported<'py>)>> {
        let column = |position: usize| {
            let chunks: Vec<_> = self.batches.iter().map(|batch| batch.column(position)).collect();
            let name = self.schema.field(position).name().as_str();
            Ok((name, arrays_out::export(py, &chunks, for_numpy)?))
        };
        (0..self.schema.fields().len()).map(column).collect()
    }

    /// The unit tag of each column that has one.
    fn _units(&self) -> Vec<(String, String)> {
        let tag = |field: &Arc<Field>| {
            Some((field.name().clone(), field.metadata().get("unit")?.clone()))
        };
        self.schema.fields().iter().filter_map(tag).collect()
    }
}

impl Frame {
    /// There must be at least one batch, and all must have the same schema.
    pub fn new(batches: Vec<RecordBatch>) -> Self {
        let schema = batches[0].schema();
        // The C interface sends the schema once, and its reader takes each batch's bytes on trust.
        assert!(batches.iter().all(|batch| *batch.schema_ref() == schema), "the batches differ");
        Self { schema, batches }
    }

    fn reader(&self) -> impl RecordBatchReader + Send + use<> {
        RecordBatchIterator::new(self.batches.clone().into_iter().map(Ok), self.schema.clone())
    }
}

/// The batches of anything that has `__arrow_c_stream__`. They are made as they are read.
pub fn reader_of(table: &Bound<'_, PyAny>) -> PyResult<Batches> {
    if let Ok(frame) = table.cast::<Frame>() {
        return Ok(Box::new(frame.get().reader()));
    }
    let capsule = table.call_method0("__arrow_c_stream__")?.cast_into::<PyCapsule>()?;
    let stream = capsule.pointer_checked(Some(STREAM))?.cast::<FFI_ArrowArrayStream>();
    // SAFETY: By Arrow's PyCapsule interface, a capsule of this name holds a valid stream. `from_raw`
    // moves it out and leaves a released one, which the capsule's destructor then passes over.
    // There is no other way to take a frame without copying it.
    #[allow(unsafe_code)]
    let reader = unsafe { RecordBatchStreamReader::from_raw(stream.as_ptr()) };
    let reader = reader.map_err(unreadable)?;
    let schema = reader.schema();
    Ok(Box::new(RecordBatchIterator::new(reader.map(|it| it.map_err(of_producer)), schema)))
}

/// The error of the stream's producer without Arrow's preamble, since messages quote only so much.
fn of_producer(error: ArrowError) -> ArrowError {
    match error.to_string().split_once("Producer error: ") {
        Some((_, cause)) => ArrowError::ExternalError(cause.into()),
        None => error,
    }
}

pub fn unreadable(error: ArrowError) -> Failure {
    Failure::Request(format!("the frame cannot be read: {error}"))
}
