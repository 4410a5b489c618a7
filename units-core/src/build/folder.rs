//! The parameter files below a folder, and the namespaces that their folders give them.

use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::parameters::yaml::{Diagnostic, files_below};
use crate::vocabulary::identifier::name_fault;

/// Each YAML file below a folder with its namespace, sorted by path.
pub(super) fn files(root: &Path, errors: &mut Vec<Diagnostic>) -> Vec<(PathBuf, String)> {
    let paths = files_below(root).unwrap_or_else(|(folder, error)| {
        let message = format!("cannot read the parameter folder {}: {error}", folder.display());
        let cure = "`parameters` takes a folder, relative to the crate's Cargo.toml";
        errors.push(Diagnostic::new(message).help(cure));
        Vec::new()
    });
    let with_namespace = |path: PathBuf| {
        let namespace = namespace(root, &path).map_err(|error| errors.push(error)).ok()?;
        Some((path, namespace))
    };
    paths.into_iter().filter_map(with_namespace).collect()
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
