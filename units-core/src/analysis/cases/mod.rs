//! Policy cases: YAML files of some persons and the results that the law must give them.

mod file;
mod verdict;

use std::path::{Path, PathBuf};

pub use verdict::{Mismatch, Verdict};

use crate::{Error, Model, Run, parameters::yaml::files_below};

/// A case's file, which is read when the case is run. The name of its folder is its date.
#[derive(Clone, Debug)]
pub struct PolicyCase {
    path: PathBuf,
    is_skipped: bool,
}

/// Why a case has no verdict.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CaseError {
    /// A file or folder that cannot be read, or a fault in a case. The text names the place.
    #[error("{0}")]
    File(String),
    /// The run failed, and no cell of the case is to blame.
    #[error(transparent)]
    Run(#[from] Error),
}

impl PolicyCase {
    /// The case in a file, or all below a folder, of which there must be one.
    ///
    /// Below the folder, a name that begins with `skip` marks cases that are not run.
    pub fn find(path: impl AsRef<Path>) -> Result<Vec<Self>, CaseError> {
        let path = path.as_ref();
        if path.exists() && !path.is_dir() {
            return Ok(vec![Self { path: path.to_owned(), is_skipped: false }]);
        }
        let files = files_below(path).map_err(|(folder, error)| {
            CaseError::File(format!("cannot read {}: {error}", folder.display()))
        })?;
        if files.is_empty() {
            return Err(CaseError::File(format!("there is no YAML file in {}", path.display())));
        }
        let case = |file: PathBuf| {
            let mut below = file.iter().skip(path.iter().count());
            let is_skipped = below.any(|name| name.as_encoded_bytes().starts_with(b"skip"));
            Self { path: file, is_skipped }
        };
        Ok(files.into_iter().map(case).collect())
    }

    /// The case's file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Runs the case under the law of its date; `None` if it is skipped or expects nothing.
    pub fn run(&self, model: &Model) -> Result<Option<Verdict>, CaseError> {
        self.run_with(model, |run| run)
    }

    /// Like [`run`](Self::run), with a reform, a currency or any other option of the run.
    pub fn run_with<'a>(
        &self,
        model: &'a Model,
        options: impl FnOnce(Run<'a>) -> Run<'a>,
    ) -> Result<Option<Verdict>, CaseError> {
        if self.is_skipped { Ok(None) } else { verdict::judge(model, &self.path, options) }
    }
}
