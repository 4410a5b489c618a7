//! Does the library's work on a thread of its own, so that Python stays free and can interrupt it.

use std::{
    panic::{self, AssertUnwindSafe},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError, SyncSender},
    },
    thread,
    time::Duration,
};

use pyo3::prelude::*;
use units_core::Run;

use crate::failure::Failure;

/// How long Ctrl-C may go unnoticed.
const PATIENCE: Duration = Duration::from_millis(50);

/// Planning and explaining recurse, and a new thread's stack is small by default.
const STACK: usize = 16 << 20;

/// A run, and the threads that it may use.
#[derive(Clone)]
pub struct Job {
    pub run: Run<'static>,
    /// 0 is one for each core.
    pub threads: usize,
}

/// A thread at work, which sends its results one by one.
pub struct Worker<T> {
    results: Receiver<Result<T, Failure>>,
    /// Dropping a worker that is not done sets this, and the run stops at its next block of rows.
    is_stopped: Option<Arc<AtomicBool>>,
}

/// The only result of some work on a run.
pub fn result_of<T: Send + 'static>(
    py: Python<'_>,
    job: Job,
    work: impl FnOnce(Run<'static>) -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    let mut worker = Worker::start(job, |run, results| {
        // If nobody waits for it any more, it is not needed.
        drop(results.send(Ok(work(run)?)));
        Ok(())
    })?;
    let result = worker.next(py)?.expect("the work sends its result or its failure");
    // The result may be a prepared run, which must go on working.
    worker.is_stopped = None;
    Ok(result)
}

impl<T: Send + 'static> Worker<T> {
    pub fn start(
        Job { run, threads }: Job,
        work: impl FnOnce(Run<'static>, &SyncSender<Result<T, Failure>>) -> Result<(), Failure>
        + Send
        + 'static,
    ) -> PyResult<Self> {
        let (sender, results) = mpsc::sync_channel(1);
        let is_stopped = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&is_stopped);
        let run = run.progress(move |_, _| {
            if flag.load(Relaxed) {
                // Unlike `panic!`, this unwinds without printing anything.
                panic::resume_unwind(Box::new("the run was interrupted"));
            }
        });
        thread::Builder::new().stack_size(STACK).spawn(move || {
            if let Err(failure) = guarded(|| on_threads(threads, || work(run, &sender))) {
                drop(sender.send(Err(failure)));
            }
        })?;
        Ok(Self { results, is_stopped: Some(is_stopped) })
    }

    /// Waits for the next result without the GIL. `None` means that the work is done.
    pub fn next(&mut self, py: Python<'_>) -> PyResult<Option<T>> {
        loop {
            let results = &mut self.results;
            match py.detach(move || results.recv_timeout(PATIENCE)) {
                Ok(result) => return Ok(Some(result?)),
                Err(RecvTimeoutError::Disconnected) => return Ok(None),
                Err(RecvTimeoutError::Timeout) => py.check_signals()?,
            }
        }
    }
}

impl<T> Drop for Worker<T> {
    fn drop(&mut self) {
        self.is_stopped.iter().for_each(|flag| flag.store(true, Relaxed));
    }
}

/// A run's own `threads` holds only for computing. Reading and writing use the current pool.
fn on_threads(
    threads: usize,
    work: impl FnOnce() -> Result<(), Failure> + Send,
) -> Result<(), Failure> {
    if threads == 0 {
        return work();
    }
    match rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK).build() {
        Ok(pool) => pool.install(work),
        Err(error) => Err(Failure::Request(format!(
            "cannot start {threads} threads: {error}; give `threads` a smaller number"
        ))),
    }
}

/// Makes a panic an ordinary failure. PyO3 would raise one that `except Exception` does not catch.
pub fn guarded<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<&str>().map(|text| (*text).to_owned());
        Err(Failure::Panic(text.or_else(|| payload.downcast_ref().cloned()).unwrap_or_default()))
    })
}
