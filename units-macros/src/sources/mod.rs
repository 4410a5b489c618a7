//! What the crate's source files say, for questions that rustc does not answer to a macro.

pub mod modules;
mod outline;
mod tokens;

use std::fs;
use std::path::Path;
use std::sync::{Arc, LazyLock};

pub use outline::Outline;

use crate::compiler::{crate_root, is_rust};

/// The crate's root, and the files that lie where its modules do. An editor has none.
fn of_crate() -> &'static [Arc<Outline>] {
    static FILES: LazyLock<Vec<Arc<Outline>>> = LazyLock::new(|| match crate_root() {
        Some(root) if root.ends_with("main.rs") || root.ends_with("lib.rs") => {
            root.parent().map(below).unwrap_or_default()
        }
        // The files beside any other root are crates of their own.
        _ => Vec::from_iter(Outline::of_crate_root()),
    });
    &FILES
}

fn below(folder: &Path) -> Vec<Arc<Outline>> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let read = |entry: fs::DirEntry| match entry.path() {
        path if entry.file_type().is_ok_and(|it| it.is_dir()) => below(&path),
        path if is_rust(&path) => Vec::from_iter(Outline::of_file(&path)),
        _ => Vec::new(),
    };
    entries.flat_map(read).collect()
}

/// The names of the crate's functions.
pub fn functions() -> impl Iterator<Item = &'static str> {
    of_crate().iter().flat_map(|file| file.functions.keys()).map(String::as_str)
}

pub fn has_function(name: &str) -> bool {
    of_crate().iter().any(|file| file.functions.contains_key(name))
}

pub fn has_enum(name: &str) -> bool {
    of_crate().iter().any(|file| file.enums.contains(name))
}
