//! Computes targets: at once, batch by batch, or again and again.

use std::{
    ffi::OsString,
    fs,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, PoisonError},
};

use pyo3::prelude::*;
use units_core::{
    Error, Notice,
    data::{self, FileSink, Output, Repeated, Sink},
};

use crate::{
    call::Call,
    failure::Failure,
    frame::{Frame, reader_of},
    worker::{self, Job, Worker},
};

/// Up to this many rows, a run is over before anybody could interrupt it.
const FEW_ROWS: usize = 10_000;

/// Results, unless they went elsewhere, and notices.
type Outcome = (Option<Frame>, Vec<String>);

pub fn add_to(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(run, module)?)?;
    module.add_function(wrap_pyfunction!(split_position, module)?)?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_class::<Stream>()?;
    module.add_class::<Prepared>()
}

#[pyfunction]
fn run(call: Call<'_>) -> PyResult<Outcome> {
    let (has_units, path) = (call.or_default("units")?, call.get::<PathBuf>("output")?);
    let (in_names, excel_de) = (call.or_default("units_in_names")?, call.or_default("excel_de")?);
    let (py, job, input) = (call.py(), call.job()?, call.input()?);
    let mut file = py.detach(|| path.map(FileSink::create).transpose()).map_err(Failure::from)?;
    let partial = file.as_ref().and_then(FileSink::partial_path).map(Path::to_owned);
    let outcome = worker::result_of(py, job, move |run| {
        let ((source, others), mut outputs) = (input.sources()?, Vec::new());
        let notices = data::stream(&run, source, others, &mut |output: Output| {
            let output = output.units(has_units).units_in_names(in_names).excel_de(excel_de);
            match &mut file {
                Some(file) => return file.take(output),
                None => outputs.push(output),
            }
            Ok(())
        })?;
        file.map(FileSink::finish).transpose()?;
        let batches = Output::into_record_batches(outputs);
        Ok(((!batches.is_empty()).then(|| Frame::new(batches)), Notice::summary(&notices)))
    });
    // After Ctrl-C the work goes on for a while. It must neither replace the old file later, nor
    // leave half a file behind when Python exits.
    if let (Err(_), Some(partial)) = (&outcome, partial) {
        drop(fs::remove_file(partial));
    }
    outcome
}

/// The position of the data's column that `split_by` means.
#[pyfunction]
fn split_position(call: Call<'_>) -> PyResult<Option<usize>> {
    let input = call.input()?;
    worker::result_of(call.py(), call.job()?, |run| {
        Ok(data::split_position(&run, input.sources()?.0)?)
    })
}

/// The results of a run, batch by batch while its data is still being read, and then its notices.
#[pyclass(frozen)]
struct Stream(Mutex<Option<Worker<Outcome>>>);

#[pymethods]
impl Stream {
    #[new]
    fn new(call: Call<'_>) -> PyResult<Self> {
        let input = call.input()?;
        let worker = Worker::start(call.job()?, |run, results| {
            let send = |outcome| {
                let unwanted = |_| Error::Request("nobody takes the results".to_owned());
                results.send(Ok(outcome)).map_err(unwanted)
            };
            let (source, others) = input.sources()?;
            let notices = data::stream(&run, source, others, &mut |output: Output| {
                Ok(send((Some(Frame::new(vec![output.into_record_batch()])), Vec::new()))?)
            })?;
            Ok(send((None, Notice::summary(&notices)))?)
        });
        Ok(Self(Mutex::new(Some(worker?))))
    }

    fn __iter__(stream: PyRef<'_, Self>) -> PyRef<'_, Self> {
        stream
    }

    fn __next__(&self, py: Python<'_>) -> PyResult<Option<Outcome>> {
        // Waiting with the lock would keep a second thread waiting with the GIL.
        let slot = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(mut worker) = slot().take() else { return Ok(None) };
        let outcome = worker.next(py)?;
        *slot() = Some(worker);
        Ok(outcome)
    }
}

/// A run that is planned once, for data with certain columns.
#[pyclass(frozen)]
struct Prepared {
    job: Job,
    repeated: Arc<Repeated<'static>>,
    has_units: bool,
}

#[pymethods]
impl Prepared {
    #[new]
    fn new(call: Call<'_>) -> PyResult<Self> {
        let (job, input) = (call.job()?, call.input()?);
        let repeated = worker::result_of(call.py(), job.clone(), |run| {
            let (source, others) = input.sources()?;
            Ok(Repeated::new(&run, source, others)?)
        })?;
        Ok(Self { job, repeated: Arc::new(repeated), has_units: call.or_default("units")? })
    }

    fn notices(&self) -> Vec<String> {
        Notice::summary(self.repeated.notices())
    }

    /// The results, and the notices about these rows. `rows` is their number, if it is known.
    fn compute(
        &self,
        table: &Bound<'_, PyAny>,
        rows: Option<usize>,
    ) -> PyResult<(Frame, Vec<String>)> {
        let (py, batches) = (table.py(), reader_of(table)?);
        let (repeated, has_units) = (Arc::clone(&self.repeated), self.has_units);
        let compute = move || {
            let output = repeated.compute(batches)?.units(has_units);
            let notices = Notice::summary(output.results().notices());
            Ok((Frame::new(vec![output.into_record_batch()]), notices))
        };
        match rows {
            Some(..=FEW_ROWS) => Ok(py.detach(|| worker::guarded(compute))?),
            _ => worker::result_of(py, self.job.clone(), |_| compute()),
        }
    }
}

/// Runs the model's command line, and gives its exit code.
#[pyfunction]
fn main(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| units_core::cli::main_with(&crate::package().model, arguments))
}
