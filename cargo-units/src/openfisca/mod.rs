//! Turns the parameter tree of an OpenFisca or PolicyEngine model into parameter files.
//!
//! `tree` finds the source's parameters. `scalar` and `scale` make a `Parameter` of each, with the
//! units that `reading` settles. Each is then checked as the build will check it, so one that the
//! library would refuse becomes a row of the report, and the model always builds.

mod answers;
mod brackets;
mod currencies;
mod history;
mod names;
mod output;
mod parameter;
mod reading;
mod report;
mod scalar;
mod scale;
mod texts;
mod tree;
mod units;
mod uprating;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

pub use answers::{ANSWERS_FILE, Answers};
pub use report::REPORT_FILE;

use crate::Result;
use crate::registry::Registry;
use currencies::Currencies;
use names::Names;
use parameter::Parameter;
use reading::Reading;
use report::Notes;
use tree::{Source, Tree};
use units::UnitWords;

/// What a tree has become.
pub struct Import {
    pub registry: Registry,
    rows: Vec<Row>,
    /// What the source says of each folder, by the folder's path here.
    folder_texts: BTreeMap<Vec<String>, Vec<String>>,
}

/// What one parameter of the source has become.
struct Row {
    /// Its dotted name in the source.
    source: String,
    parameter: Option<Parameter>,
    notes: Notes,
}

impl Import {
    /// `given` holds the groups, and any currencies that the user has named.
    pub fn of(folder: &Path, answers: &Answers, given: Registry) -> Result<Self> {
        let tree = Tree::read(folder)?;
        let words = UnitWords::new(&tree, answers, &given)?;
        let mut registry =
            Registry { currencies: words.currencies.all().to_vec(), ..given.clone() };
        registry.check(&[])?;
        answers.check(&tree, &words)?;

        let mut names = Names::new(&tree, &given.groups);
        let mut row = |source: &Source| {
            let mut reading = Reading::new(source, &tree, answers, &words);
            let parameter = convert(&mut reading, &mut names, &mut registry);
            let (parameter, notes) = match parameter {
                Ok(parameter) => (Some(parameter), reading.notes),
                Err(reason) => (None, Notes::skipped(reason)),
            };
            Row { source: source.name(), parameter, notes }
        };
        let mut rows: Vec<_> = tree.sources.iter().map(&mut row).collect();
        uprating::resolve(&mut rows, &mut names, &registry);

        let texts =
            tree.folders.iter().map(|(path, body)| (names.folder(path), texts::of_folder(body)));
        let folder_texts = texts.filter(|(_, texts)| !texts.is_empty()).collect();
        let mut registry = needed(&registry, rows.iter().filter_map(|row| row.parameter.as_ref()));
        let unused: Vec<_> =
            given.currencies.into_iter().filter(|it| !registry.currencies.contains(it)).collect();
        registry.currencies.extend(unused);
        Ok(Self { registry, rows, folder_texts })
    }
}

/// Adds the parameter's own units to the registry, so that a later one cannot clash with them.
fn convert(reading: &mut Reading, names: &mut Names, registry: &mut Registry) -> Result<Parameter> {
    let body = reading.source.body.clone()?;
    let mut parameter = match body.get("brackets") {
        Some(brackets) => scale::convert(reading, &brackets)?,
        None => scalar::convert(reading, &body)?,
    };
    texts::attach(&mut parameter, reading, &body);
    parameter.drop_early_ends();
    if parameter.entries.is_empty() {
        return Err("it has a value at no date".to_owned());
    }
    names.give(&mut parameter, &reading.source.path, &mut reading.notes);
    check(registry, &[&parameter])?;
    registry.units = needed(registry, [&parameter].into_iter()).units;
    Ok(parameter)
}

/// Gives the first error that the build would find in some parameters.
fn check(registry: &Registry, parameters: &[&Parameter]) -> Result<()> {
    let base = registry.base_currency();
    let files: Vec<_> = parameters.iter().map(|it| (it.folder.join("__"), it.yaml(base))).collect();
    let files: Vec<_> = files.iter().map(|(namespace, text)| (&**namespace, &**text)).collect();
    needed(registry, parameters.iter().copied()).check(&files)
}

/// The registry with just the currencies that some parameters need, and with their units added.
fn needed<'p>(all: &Registry, parameters: impl Iterator<Item = &'p Parameter>) -> Registry {
    let (mut currencies, mut units) = (BTreeSet::new(), BTreeSet::from_iter(&all.units));
    for parameter in parameters {
        currencies.extend(parameter.entries.values().flat_map(|it| it.currencies.iter().flatten()));
        units.extend(parameter.units.iter().flat_map(|(_, unit)| &unit.own_units));
    }
    Registry {
        currencies: Currencies::among(&all.currencies, |name| {
            currencies.iter().any(|it| *it == name)
        }),
        groups: all.groups.clone(),
        units: units.into_iter().cloned().collect(),
    }
}
