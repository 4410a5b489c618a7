//! Finds the parameter files below a folder.

use std::path::{Path, PathBuf};
use std::{fs, io};

use unicode_normalization::UnicodeNormalization;

use crate::parameters::yaml::{Diagnostic, is_yaml};
use crate::vocabulary::identifier::name_fault;

/// Each YAML file below a folder with its namespace, sorted by path.
///
/// Hidden files and folders are left out: editors and archivers keep their copies in them.
pub(super) fn files(root: &Path, errors: &mut Vec<Diagnostic>) -> Vec<(PathBuf, String)> {
    let mut paths = Vec::new();
    if let Err(error) = collect(root, &mut Vec::new(), &mut paths) {
        let message = format!("cannot read the parameter folder {}: {error}", root.display());
        let cure = "`parameters` takes a folder, relative to the crate's Cargo.toml";
        errors.push(Diagnostic::new(message).help(cure));
    }
    paths.sort();
    let with_namespace = |path: PathBuf| {
        let namespace = namespace(root, &path).map_err(|error| errors.push(error)).ok()?;
        Some((path, namespace))
    };
    paths.into_iter().filter_map(with_namespace).collect()
}

fn collect(folder: &Path, above: &mut Vec<PathBuf>, paths: &mut Vec<PathBuf>) -> io::Result<()> {
    let real = folder.canonicalize()?;
    // A link back to a folder above leads to no new file.
    if above.contains(&real) {
        return Ok(());
    }
    above.push(real);
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            continue;
        } else if path.is_dir() {
            collect(&path, above, paths)?;
        } else if is_yaml(&path) {
            paths.push(path);
        }
    }
    above.pop();
    Ok(())
}

fn namespace(root: &Path, file: &Path) -> Result<String, Diagnostic> {
    let folders = file.parent().and_then(|folder| folder.strip_prefix(root).ok());
    let parts = folders.into_iter().flatten().map(|folder| {
        // macOS may hand out a name with its umlauts taken apart.
        let name: String = folder.to_string_lossy().nfc().collect();
        let Some(cause) = name_fault(&name) else { return Ok(name) };
        let message =
            format!("the folder `{name}` of {} cannot be a namespace: {cause}", file.display());
        Err(Diagnostic::new(message).help("name it like a Rust module: `income_tax`"))
    });
    Ok(parts.collect::<Result<Vec<_>, _>>()?.join("__"))
}
