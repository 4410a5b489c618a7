//! Where a command's results go: to the file that `--output` names, or to standard output.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use clap::{Arg, ArgMatches};

use super::{
    Failure, Outcome, console,
    options::{self, all},
};
use crate::{
    Date,
    data::{Dialect, check_writable, write_atomically},
};

/// The option of a command that writes CSV.
pub(super) fn excel_de() -> Arg {
    options::switch("excel-de", "Write CSV that a German Excel opens rightly by double-click")
}

/// Refuses, before the work begins, an `--output` that cannot be written or is one of the inputs.
pub(super) fn check(matches: &ArgMatches) -> Outcome {
    let output = matches.get_one::<PathBuf>("output");
    let dated = all::<(Date, PathBuf)>(matches, "input-at").map(|(_, path)| path);
    let own = ["input", "join", "map", "reform"].map(|name| all::<PathBuf>(matches, name));
    // The shell may have pointed standard input and output to files.
    let target = output.map_or(Path::new("/dev/stdout"), PathBuf::as_path);
    for input in own.into_iter().flatten().chain(dated) {
        let (path, name) = match input == Path::new("-") {
            true => (Path::new("/dev/stdin"), "standard input".to_owned()),
            false => (input.as_path(), input.display().to_string()),
        };
        let shown = output.map_or("standard output".to_owned(), |path| path.display().to_string());
        let cause = if is_same_file(path, target) {
            format!("the results in {shown} would overwrite what is read from {name}")
        } else if output.is_some() && lies_within(target, path) {
            format!("{shown} would lie among the parts of the table {name}")
        } else {
            continue;
        };
        return Err(Failure::Call(format!("{cause}; give the results another place")));
    }
    Ok(output.map_or(Ok(()), |path| check_writable(path))?)
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt;
        path.metadata().ok().map(|file| (file.dev(), file.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| path.canonicalize().ok();
    a.is_file() && identity(a).is_some_and(|own| Some(own) == identity(b))
}

fn lies_within(file: &Path, folder: &Path) -> bool {
    let parent = std::path::absolute(file).ok().and_then(|file| file.parent()?.canonicalize().ok());
    parent.zip(folder.canonicalize().ok()).is_some_and(|(parent, it)| parent.starts_with(it))
}

/// A picture's format: `--format`, or else the ending of `--output`, or else `svg`.
pub(super) fn picture_format(matches: &ArgMatches) -> String {
    let ending = || matches.get_one::<PathBuf>("output").map(|path| options::extension(path));
    matches.get_one::<String>("format").cloned().or_else(ending).unwrap_or("svg".to_owned())
}

/// Writes to `--output`, whole or not at all, or else to standard output.
pub(super) fn write_text(matches: &ArgMatches, text: &str) -> Outcome {
    match matches.get_one::<PathBuf>("output") {
        Some(path) => Ok(write_atomically(path, |file| file.write_all(text.as_bytes()))?),
        None => console::print(text),
    }
}

/// Like [`write_text`], for a table in plain CSV, which `--excel-de` gives other marks.
pub(super) fn write_csv(matches: &ArgMatches, text: &str) -> Outcome {
    match matches.get_flag("excel-de") {
        true => write_text(matches, &Dialect::ExcelDe.translate(text)),
        false => write_text(matches, text),
    }
}
