//! The Rust types of a model's groups and parameters, and the files that hand them to the macros.
//!
//! `model!()` includes every type once, in one module, and each `namespace!` imports its
//! part. So a namespace that spans several files has the same types in all of them.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::{fs, io};

use super::dict_types::DictTypes;
use super::spelling::{case_words, number_type, quantity_type, yields};
use crate::parameters::Parameter;
use crate::parameters::signature::{Shape, Signature};
use crate::vocabulary::rust::{self, PARAMETER_MODULE, PRIVATE, group_type, level_type, unit_type};
use crate::vocabulary::{Level, Name, Unit};

pub(super) fn write(
    out_dir: &Path,
    currencies: &[&str],
    groups: &[&str],
    unit_types: &str,
    parameters: &[&Parameter],
) -> io::Result<()> {
    let folder = out_dir.join("units");
    // A file left from a removed namespace would still be included.
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir(&folder)?;

    let mut namespaces = BTreeMap::<&str, Vec<&Parameter>>::new();
    for parameter in parameters {
        namespaces.entry(&parameter.signature.namespace).or_default().push(parameter);
    }
    let (mut modules, mut shapes) = (String::new(), Shapes::default());
    for (namespace, parameters) in &namespaces {
        let module = rust::namespace_module(namespace);
        let types = namespace_types(namespace, parameters, groups, &mut shapes);
        modules += &format!("pub mod r#{module} {{\n{types}}}\n");
        fs::write(folder.join(rust::namespace_file(namespace)), imports(&module, parameters))?;
    }
    let group_types: String = groups.iter().map(|group| group_item(group)).collect();
    let allow = "#[allow(warnings, clippy::all, clippy::pedantic, clippy::nursery)]";
    let model = format!(
        "{unit_types}/// The registered groups.\n{allow} pub mod __groups {{\n{group_types}}}\n\
         {allow} mod {PARAMETER_MODULE} {{\n{}{modules}}}\n",
        shapes.items(),
    );
    fs::write(folder.join(rust::MODEL_FILE), model)?;

    println!("cargo::rustc-env={}={}", rust::env::FOLDER, folder.display());
    println!("cargo::rustc-env={}={}", rust::env::GROUPS, groups.join(","));
    println!("cargo::rustc-env={}={}", rust::env::CURRENCIES, currencies.join(","));
    Ok(())
}

/// A hash of a group's name, cut short since rustc compares it digit by digit.
pub(super) fn group_id(group: &str) -> u32 {
    rust::name_hash(group) % (1 << ID_BITS)
}

const ID_BITS: u32 = 20;

fn group_item(group: &str) -> String {
    let id = rust::typenum_id(group_id(group), ID_BITS);
    format!(
        "/// A group.\npub enum {group} {{}}\n\
         impl {PRIVATE}::Group for {group} {{ type Id = {id}; const NAME: &'static str = {group:?}; }}\n{}",
        rust::sum_alias(group),
    )
}

/// A written parameter is imported by name, so that it wins over any derived node.
fn imports(module: &str, parameters: &[&Parameter]) -> String {
    let names: Vec<_> =
        parameters.iter().map(|parameter| format!("r#{}", parameter.signature.name)).collect();
    let module = format!("crate::{PARAMETER_MODULE}::r#{module}");
    format!(
        "#[allow(unused_imports)] pub use {module}::{{{}}};\n\
         #[doc(hidden)] #[allow(unused_imports, ambiguous_glob_reexports)] pub use {module}::__derived::*;\n",
        names.join(", "),
    )
}

/// The shapes of single values, each spelt once. After every edit, rustc reads all that is written
/// here again, and thousands of parameters have only a few shapes.
#[derive(Default)]
struct Shapes(BTreeMap<String, String>);

impl Shapes {
    /// The path of a shape's alias, from within a namespace.
    fn alias(&mut self, shape: String) -> String {
        let number = self.0.len();
        format!("super::{}", self.0.entry(shape).or_insert_with(|| format!("__Shape{number}")))
    }

    fn items(&self) -> String {
        self.0.iter().map(|(shape, alias)| format!("type {alias} = {shape};\n")).collect()
    }
}

fn namespace_types(
    namespace: &str,
    parameters: &[&Parameter],
    groups: &[&str],
    shapes: &mut Shapes,
) -> String {
    let mut dicts = DictTypes::default();
    let nodes: String =
        parameters.iter().map(|parameter| node(parameter, groups, &mut dicts, shapes)).collect();

    let parameters: Vec<_> = parameters.iter().map(|parameter| &parameter.signature).collect();
    let numbers = parameters.iter().filter(|parameter| matches!(parameter.shape, Shape::Number(_)));
    let no_sums: [&str; 0] = [];
    let mut derived: Vec<_> = numbers
        .flat_map(|parameter| rust::derived_nodes(Name::split(&parameter.name, groups), &no_sums))
        .collect();
    let mut sources = HashMap::<String, usize>::new();
    for name in derived.iter().map(|alias| &alias.0).chain(parameters.iter().map(|p| &p.name)) {
        *sources.entry(name.clone()).or_default() += 1;
    }
    derived.retain(|(name, _)| sources[name] == 1);

    format!(
        "use {PRIVATE}::{{Node as __Node, NodeRef as __Ref}};\n\
         const fn __named(name: &'static str) -> __Ref {{ {PRIVATE}::written({PRIVATE}::Source::Parameter \
         {{ module: module_path!(), namespace: {namespace:?}, name }}) }}\n\
         {nodes}pub mod __dicts {{\n{}}}\npub mod __derived {{\n{}}}\n",
        dicts.into_items(),
        rust::aliases(&derived),
    )
}

fn node(
    parameter: &Parameter,
    groups: &[&str],
    dicts: &mut DictTypes,
    shapes: &mut Shapes,
) -> String {
    let Signature { name, description, shape, .. } = &parameter.signature;
    let free = Level::<String>::Free;
    let private = |kind: &str| format!("{PRIVATE}::{kind}");
    let is_day = matches!(shape, Shape::Number(amount) if amount.unit == Unit::CALENDAR_DAY);
    let (kind, unit, level, table) = match shape {
        Shape::Number(amount) if is_day => (private("Date"), amount.unit, &amount.level, None),
        Shape::Number(amount) => (number_type(amount).to_owned(), amount.unit, &amount.level, None),
        Shape::Flag => ("bool".to_owned(), Unit::ONE, &free, None),
        Shape::Entries(entries) => (
            private("Dict"),
            Unit::ONE,
            &free,
            Some(format!("__dicts::{}", dicts.add(parameter, entries))),
        ),
        Shape::Mapping { input, output } => {
            let axes = [quantity_type(input), quantity_type(output), yields(output)].join(", ");
            (
                private("Schedule"),
                output.unit,
                &free,
                Some(format!("{PRIVATE}::TypedSchedule<'a, {axes}>")),
            )
        }
        Shape::Grid { inputs, output } => {
            let cells =
                format!("{PRIVATE}::GridCells<{}, {}>", quantity_type(output), yields(output));
            let below = inputs[1..].iter().rfold(cells, |below, key| {
                format!("{PRIVATE}::MoreKeys<{}, {below}>", quantity_type(key))
            });
            let table = format!("{PRIVATE}::TypedGrid<'a, {}, {below}>", quantity_type(&inputs[0]));
            (private("Schedule"), output.unit, &free, Some(table))
        }
        Shape::List { item, words, .. } => {
            let words = if words.is_empty() { "()" } else { "Self" };
            let table = format!("{PRIVATE}::TypedList<'a, {}, {words}>", quantity_type(item));
            (private("List"), item.unit, &free, Some(table))
        }
        Shape::Step(unit) => (
            private("Rounding"),
            *unit,
            &free,
            Some(format!("{PRIVATE}::TypedRounding<{}>", unit_type(*unit))),
        ),
        Shape::Unconverted => (private("Unconverted"), Unit::ONE, &free, None),
    };
    let group = match level {
        Level::Group(group) => Some(group.as_str()),
        _ => Name::split(name, groups).group,
    };
    let input = if let Shape::Mapping { input, .. } = shape { input.unit } else { Unit::ONE };
    let list = list_items(parameter);
    let days =
        is_day.then(|| format!("#[diagnostic::do_not_recommend] impl {PRIVATE}::HasCategory<{PRIVATE}::Date> for r#{name} {{}}\n"));
    let days = days.unwrap_or_default();
    let shape =
        [kind, unit_type(unit), level_type(level), group_type(group), unit_type(input)].join(", ");
    let (shape, lending) = match table {
        Some(table) => (
            format!("{PRIVATE}::Is<{shape}, Self>"),
            format!("impl {PRIVATE}::Lent for r#{name} {{ type Table<'a> = {table}; }}\n"),
        ),
        None => (shapes.alias(format!("{PRIVATE}::Is<{shape}, ()>")), String::new()),
    };
    format!(
        "#[doc = {:?}]\npub enum r#{name} {{}}\n{lending}{list}{days}\
         impl __Node for r#{name} {{ type Shape = {shape}; const REF: __Ref = __named({name:?}); }}\n",
        doc_text(description),
    )
}

/// What a list has beyond other nodes. The attributes cannot tell `List` from a category of that
/// name, so they ask for `HasCategory`.
fn list_items(parameter: &Parameter) -> String {
    let Signature { name, shape: Shape::List { words, .. }, .. } = &parameter.signature else {
        return String::new();
    };
    let taken = format!(
        "#[diagnostic::do_not_recommend] impl {PRIVATE}::HasCategory<{PRIVATE}::List> for r#{name} {{}}\n"
    );
    if words.is_empty() {
        return taken;
    }
    format!(
        "{taken}impl {PRIVATE}::ListWords for r#{name} {{ type HasWords = {PRIVATE}::B1; }}\n\
         impl {PRIVATE}::CaseWords for r#{name} {{ const NEEDS_ALL: bool = false; const ABOUT: &'static str = {:?};\n\
         const WORDS: &'static [[&'static str; 3]] = {}; }}\n",
        format!("the list `{}` ({}:{})", parameter.name, parameter.file, parameter.line),
        case_words(words.iter()),
    )
}

/// A description on one line with its markup escaped, so that rustdoc finds no link or test in it.
fn doc_text(description: &str) -> String {
    let mut text = String::from("A parameter.");
    for word in description.split_whitespace() {
        text.push(' ');
        for letter in word.chars() {
            if letter.is_ascii_punctuation() {
                text.push('\\');
            }
            text.push(letter);
        }
    }
    text
}
