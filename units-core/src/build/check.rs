//! Checks what is registered and every parameter file, with no look at the disk.

use std::collections::HashMap;

use super::Registry;
use super::codegen::group_id;
use crate::parameters::Catalog;
use crate::parameters::load::{changeover::Changeovers, indexing, loader::Loader};
use crate::parameters::yaml::{Diagnostic, Span, YamlFile};
use crate::vocabulary::Currencies;
use crate::vocabulary::identifier::group_fault;

/// A parameter file as it lies on the disk.
pub(super) struct File {
    pub path: String,
    pub namespace: String,
    pub bytes: Vec<u8>,
}

impl Registry {
    /// Gives what [`Catalog::decode`] reads, and the warnings, unless there is any error.
    pub(super) fn check(
        &self,
        files: &[File],
        mut errors: Vec<Diagnostic>,
    ) -> Result<(Vec<u8>, Vec<Diagnostic>), Vec<Diagnostic>> {
        let currencies = self.check_currencies(&mut errors);
        errors.extend(self.check_groups());
        errors.extend(self.nesting_faults().iter().map(|sentence| in_script(sentence)));
        let (measures, faults) = self.checked_measures();
        errors.extend(faults.iter().map(|sentence| in_script(sentence)));
        let mut places: HashMap<String, Span> = HashMap::new();
        let (mut checked, mut warnings) = (Vec::<(String, Vec<_>)>::new(), Vec::new());
        let (mut changeovers, mut indexed) = (Changeovers::default(), Vec::new());
        for File { path, namespace, bytes } in files {
            let Ok(source) = YamlFile::from_bytes(path, bytes).map_err(|error| errors.push(error))
            else {
                continue;
            };
            let mut loader = Loader::new(&currencies, &self.groups, &measures.units, &mut errors);
            let found = loader.file(&source, namespace);
            warnings.append(&mut loader.warnings);
            indexed.append(&mut loader.indexed);
            changeovers.append(loader.changeovers);
            for (span, parameter) in &found {
                if let Some(first) = places.insert(parameter.name.clone(), span.clone()) {
                    let error =
                        Diagnostic::at(span, format!("duplicate parameter `{}`", parameter.name));
                    let cure = "the files of one folder share a namespace; remove or rename one";
                    errors.push(error.related(&first, "also defined here").help(cure));
                }
            }
            checked.push((source.text.clone(), found.into_iter().map(|found| found.1).collect()));
        }
        warnings.extend(changeovers.warnings());
        // After another error, an index may be missing only because of that.
        if errors.is_empty() {
            errors = indexing::resolve(&indexed, checked.iter_mut().flat_map(|file| &mut file.1));
        }
        if errors.is_empty() {
            Ok((Catalog::encode(&currencies, &self.groups, &measures, &checked), warnings))
        } else {
            Err(errors)
        }
    }

    /// After a fault, the names alone still let the files be checked.
    fn check_currencies(&self, errors: &mut Vec<Diagnostic>) -> Currencies {
        let registered: Vec<_> = self.currencies.iter().map(|c| (&*c.0, c.1.as_deref())).collect();
        Currencies::new(&registered).unwrap_or_else(|sentences| {
            errors.extend(sentences.iter().map(|sentence| in_script(sentence)));
            Currencies::unrelated(registered.iter().map(|currency| currency.0))
        })
    }

    fn check_groups(&self) -> impl Iterator<Item = Diagnostic> {
        let mut names = HashMap::new();
        self.groups.iter().filter_map(move |name| {
            if let Some(other) = names.insert(group_id(name), name) {
                return Some(in_script(&match other == name {
                    true => format!("the group `{name}` is registered twice; remove one"),
                    false => format!(
                        "the compiler cannot tell the groups `{other}` and `{name}` apart; rename one"
                    ),
                }));
            }
            let cause = group_fault(name)?;
            Some(in_script(&format!("`{name}` cannot name a group: {cause}; use a name like `hh`")))
        })
    }
}

fn in_script(sentence: &str) -> Diagnostic {
    Diagnostic::new(format!("build.rs: {sentence}"))
}
