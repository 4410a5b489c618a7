//! Finds the modules below `model!()` that declare nodes.
//!
//! A C linker leaves out each part of a static library that no code names, and with it that part's
//! nodes. The model can notice that only if it knows which modules to expect. A module that is listed
//! wrongly would make a sound model fail, so whatever is in doubt is left out.

use std::path::Path;

use super::Outline;

/// The paths of those modules, each starting with `::`, as seen from the module of `model!()`.
pub fn with_nodes() -> Vec<String> {
    let mut found = Vec::new();
    if let Some(outline) = Outline::of_top_level_call().filter(|it| it.has_model) {
        // Only the root of a crate and `mod.rs` keep their modules beside themselves.
        let (file, own_folder) = (&outline.file, outline.file.with_extension(""));
        let folder = if own_folder.is_dir() { &own_folder } else { file.parent().unwrap_or(file) };
        collect(&outline, folder, "", &mut found);
    }
    found
}

fn collect(outline: &Outline, folder: &Path, path: &str, found: &mut Vec<String>) {
    if outline.is_conditional {
        return;
    }
    found.extend(outline.has_nodes.then(|| path.to_owned()));
    for (name, inline) in &outline.modules {
        let (folder, path) = (folder.join(name), format!("{path}::{name}"));
        let files = [folder.with_extension("rs"), folder.join("mod.rs")];
        if let Some(inner) = inline {
            collect(inner, &folder, &path, found);
        } else if let Some(inner) = files.iter().find_map(|file| Outline::of_file(file)) {
            collect(&inner, &folder, &path, found);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_modules_that_surely_have_nodes_are_listed() {
        let source = r#"
            pub mod tax {
                /// A rate.
                #[policy_function(unit = DIMENSIONLESS)]
                fn rate() -> f64 { 0.2 }

                pub(crate) mod reform { #[policy_input(unit = YEARS)] fn age() -> i64; }
            }
            #[cfg(test)]
            mod tests { #[policy_input(unit = YEARS)] fn age() -> i64; }
            #[path = "elsewhere"]
            mod moved { #[policy_input(unit = YEARS)] fn age() -> i64; }
            mod inner { #![cfg(test)] #[policy_input(unit = YEARS)] fn age() -> i64; }
            mod maybe {
                #[policy_input(unit = YEARS)]
                #[cfg(feature = "ages")]
                fn age() -> i64;

                /* #[policy_input(unit = YEARS)] */
                fn plain() {}
                macro_rules! unused {
                    () => { #[policy_input(unit = YEARS)] fn age() -> i64; };
                }
            }
            mod last { #[aggregate(count)] fn members_hh() -> i64; }"#;
        let mut found = Vec::new();
        collect(&Outline::of_text(source), Path::new("nowhere"), "", &mut found);
        assert_eq!(found, ["::tax", "::tax::reform", "::last"]);
    }
}
