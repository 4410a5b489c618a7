//! What `build.rs` has left behind: the types of the parameters, or its errors.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::{env, fs};

use units_core::vocabulary::rust;

use crate::compiler::{Cache, crate_root};

/// The namespaces in which this crate's files hold parameters. The root's is empty.
pub fn namespaces() -> Vec<String> {
    let files = env::var_os(rust::env::FOLDER).and_then(|folder| fs::read_dir(folder).ok());
    let names =
        files.into_iter().flatten().flatten().filter_map(|it| it.file_name().into_string().ok());
    let mut namespaces: Vec<_> =
        names.filter_map(|it| rust::namespace_of(&it).map(str::to_owned)).collect();
    namespaces.sort();
    namespaces
}

/// The parameters that this crate's files hold in a namespace.
pub fn parameters(namespace: &str) -> Arc<BTreeSet<String>> {
    static PARAMETERS: Cache<Arc<BTreeSet<String>>> = Cache::new();
    PARAMETERS.get(namespace, || {
        let folder = env::var_os(rust::env::FOLDER).map(PathBuf::from);
        let file = folder.map(|folder| folder.join(rust::namespace_file(namespace)));
        let imports = file.and_then(|file| fs::read_to_string(file).ok()).unwrap_or_default();
        let listed = imports.split(['{', '}']).nth(1).unwrap_or_default().split(", ");
        Arc::new(listed.filter_map(|it| it.strip_prefix("r#")).map(str::to_owned).collect())
    })
}

/// Whether this crate's files hold a parameter of this name, in this namespace.
pub fn has_parameter(namespace: &str, name: &str) -> bool {
    parameters(namespace).contains(name)
}

/// Why `build.rs` failed, if it did. Cargo stops there, but an editor goes on to expand the macros.
pub fn build_failure() -> Option<String> {
    if let Some(file) = env::var_os(rust::env::ERRORS) {
        let errors = fs::read_to_string(file).unwrap_or_default();
        return Some(format!("build.rs has found an error:\n{errors}"));
    }
    if env::var_os(rust::env::FOLDER).is_some() || crate_root().is_some() {
        return None;
    }
    let script = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR")?).join("build.rs");
    let script = fs::read_to_string(script).ok()?;
    let has = |code| {
        script.lines().any(|line| line.split("//").next().is_some_and(|it| it.contains(code)))
    };
    (has("units_core") && has("Registry::new()") && has(".build()")).then(|| {
        "build.rs has failed, or has not run yet; `cargo check` prints its error".to_owned()
    })
}
