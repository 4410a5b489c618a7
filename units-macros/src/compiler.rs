//! The process in which the macros run.

use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, PoisonError};

/// The file at the root of the crate, which rustc's command line names.
///
/// An editor has none. It keeps one process for many crates and edits, and its text may be newer than
/// the file, so nothing that was read from a source file or remembered may be used there.
pub fn crate_root() -> Option<&'static Path> {
    static ROOT: LazyLock<Option<PathBuf>> =
        LazyLock::new(|| env::args_os().skip(1).map(PathBuf::from).find(|it| is_rust(it)));
    ROOT.as_deref()
}

pub fn is_rust(file: &Path) -> bool {
    file.extension().is_some_and(|extension| extension == "rs")
}

/// Whether the process is clippy's, and not plain rustc.
pub fn is_clippy() -> bool {
    static IS_CLIPPY: LazyLock<bool> = LazyLock::new(|| {
        let program = env::args_os().next().map(PathBuf::from).unwrap_or_default();
        program.file_stem().is_some_and(|name| name == "clippy-driver")
    });
    *IS_CLIPPY
}

/// Values that are worked out once for a crate. In an editor they are worked out each time.
pub struct Cache<T>(Mutex<BTreeMap<String, T>>);

impl<T: Clone> Cache<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn get(&self, key: &str, work_out: impl FnOnce() -> T) -> T {
        if crate_root().is_none() {
            return work_out();
        }
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match known.get(key) {
            Some(value) => value.clone(),
            None => known.entry(key.to_owned()).or_insert(work_out()).clone(),
        }
    }
}
