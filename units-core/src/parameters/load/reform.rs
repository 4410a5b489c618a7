//! Reform files, whose entries join the histories of a built model.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use super::loader::Loader;
use super::timeline::Dated;
use crate::parameters::history::START_OF_YEAR;
use crate::parameters::signature::Shape;
use crate::parameters::yaml::{Diagnostic, Node, YamlFile, render};
use crate::parameters::{Catalog, Parameter, ParameterError};

/// The text of a reform, which was read once and can be applied many times. A clone is cheap.
#[derive(Clone)]
pub(crate) struct ReformFile(Arc<YamlFile>);

impl ReformFile {
    /// Reads a file or a pipe to its end.
    pub fn read(path: &Path) -> Result<Self, ParameterError> {
        let bytes = YamlFile::bytes(path).map_err(|error| report(&[error]))?;
        Self::from_bytes(&path.display().to_string(), &bytes)
    }

    /// YAML or JSON in any encoding that editors save. Messages call it `name`.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, ParameterError> {
        YamlFile::from_bytes(name, bytes).map(Self).map_err(|error| report(&[error]))
    }
}

impl Catalog {
    /// The catalog with a reform's entries in its histories. On one day, the reform's wins.
    pub fn with_reform(&self, reform: &ReformFile) -> Result<Self, ParameterError> {
        let source = &reform.0;
        let mut errors = Vec::new();
        let mut loader =
            Loader::new(self.currencies(), self.groups(), &self.measures().units, &mut errors);
        let mut changed = self.clone();
        let mut files = HashMap::new();
        let definitions = loader.definitions(source);
        for (key, body) in &definitions {
            loader.warnings.extend(super::warnings::leading_zeros(body));
            if let Some(parameter) = loader.reformed(self, key, body, &mut files) {
                changed.replace(parameter).reforms.push((key.clone(), body.clone()));
            }
        }
        // The model's own entries were read again, and the build has warned of those.
        let own = loader.warnings.iter().filter(|warning| warning.is_in(source));
        changed.warnings.extend(own.map(Diagnostic::one_line));
        if definitions.is_empty() && errors.is_empty() {
            let error = Diagnostic::new(format!("the reform file {} changes nothing", source.path));
            errors
                .push(error.help("write a parameter's qualified name, and dated entries under it"));
        }
        if errors.is_empty() { Ok(changed) } else { Err(report(&errors)) }
    }
}

/// The caller prints the first `error: `.
fn report(errors: &[Diagnostic]) -> ParameterError {
    let text = render(errors);
    ParameterError::File(text.strip_prefix("error: ").unwrap_or(&text).to_owned())
}

/// The model's own files that have been read again, by the address of their embedded text.
type Files = HashMap<*const u8, Vec<(Node, Node)>>;

impl Loader<'_> {
    fn reformed(
        &mut self,
        catalog: &Catalog,
        key: &Node,
        body: &Node,
        files: &mut Files,
    ) -> Option<Parameter> {
        let name = key.key();
        let Some(known) = catalog.get(name) else {
            let cure = match catalog.nearest(name) {
                Some(near) => format!("did you mean `{near}`?"),
                None => {
                    "use the qualified name, with its folders in front, like `tax__rate`".to_owned()
                }
            };
            return self.fail(key.error(format!("there is no parameter `{name}`")).help(cure));
        };
        self.check_reformable(catalog, known, key, body)?;

        let slot = catalog.slot(name);
        let file = files.entry(slot.source.as_ptr()).or_insert_with(|| {
            self.definitions(&YamlFile::new(&known.file, &String::from_utf8_lossy(slot.source)))
        });
        let own_name = &known.signature.name;
        let original =
            file.iter().find(|pair| pair.0.key() == own_name).expect("it was built from this text");
        let mut timeline: Vec<Dated> = Vec::new();
        for (key, body) in
            [original].into_iter().chain(&slot.reforms).chain([&(key.clone(), body.clone())])
        {
            let in_force = |date| {
                let entry =
                    timeline.iter().rfind(|entry| entry.date <= date).or(timeline.first())?;
                Some((entry.kind, entry.units.clone()))
            };
            let entries = self.timeline(key, body, &in_force)?;
            timeline.extend(entries);
            timeline.sort_by_key(|entry| entry.date);
        }

        let compiled = &known.signature.shape;
        let (entries, shape) =
            self.history(key, own_name, &timeline, &known.bounds, Some(compiled.clone()))?;
        // The engine tells whether a formula takes a whole scalar as `i64`.
        if !matches!(compiled, Shape::Number(_)) {
            self.check_compiled(compiled, &shape, &mut vec![name], key, body)?;
        }
        // A value that was set holds at all dates, whatever a later file says.
        let entries = if known.changes.is_replaced { known.entries.clone() } else { entries };
        Some(Parameter { entries, ..Parameter::clone(known) })
    }

    fn check_reformable(
        &mut self,
        catalog: &Catalog,
        known: &Parameter,
        key: &Node,
        body: &Node,
    ) -> Option<()> {
        let name = &known.name;
        let original = name.strip_suffix(START_OF_YEAR).and_then(|name| catalog.get(name));
        if let Some(original) = original.filter(|original| original.has_twin) {
            let error = key.error(format!("`{name}` has no history of its own"));
            return self.fail(error.help(format!("change `{}`, which it follows", original.name)));
        }
        if known.signature.shape == Shape::Unconverted {
            let error = key.error(format!(
                "`{name}` is a `require_converter` with axes, which no formula reads"
            ));
            return self.fail(error.help("give it a concrete `type` in the model"));
        }
        let is_named = |value: &Node, name: Option<&String>| {
            name.is_some_and(|name| {
                name == value.key() || name.ends_with(&format!("__{}", value.key()))
            })
        };
        let is_kept = |(key, value): &&(Node, Node)| match key.key() {
            "min" => value.number().is_some() && value.number() == known.bounds.min,
            "max" => value.number().is_some() && value.number() == known.bounds.max,
            "indexed_by" => is_named(value, known.indexing.as_ref().map(|it| &it.index)),
            "rounding" => {
                is_named(value, known.indexing.as_ref().and_then(|it| it.rounding.as_ref()))
            }
            "period_unknown" => value.flag() == Some(known.is_period_unknown),
            "add_jahresanfang" => value.flag() == Some(known.has_twin),
            _ => true,
        };
        match body.map().unwrap_or_default().iter().find(|pair| !is_kept(pair)) {
            Some((key, _)) => self.fail(
                key.error(format!("a reform cannot change `{}`", key.key())).help("remove it"),
            ),
            None => Some(()),
        }
    }
}
