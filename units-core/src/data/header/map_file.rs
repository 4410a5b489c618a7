//! Reads a map from YAML.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use super::map::{ColumnMap, MapEntry};
use crate::data::DataError;
use crate::data::text::{fold, quote, trim};
use crate::parameters::yaml::{self, Diagnostic, Node, YamlFile};
use crate::vocabulary::{nearest, suggestion};

const KEYS: [&str; 3] = ["from", "values", "missing"];
const ENTRY: &str =
    "write `node: column`, or `node: {from: column, values: {-2: 0}, missing: [-1]}`";

impl ColumnMap {
    /// Reads a YAML file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, DataError> {
        Self::of(YamlFile::read(path.as_ref()))
    }

    /// Reads YAML or JSON. Messages call it `name`.
    pub fn parse(name: &str, text: &str) -> Result<Self, DataError> {
        Self::of(YamlFile::from_bytes(name, text.as_bytes()))
    }

    fn of(file: Result<Arc<YamlFile>, Diagnostic>) -> Result<Self, DataError> {
        let drawn = |errors: &[Diagnostic]| DataError::new(yaml::render(errors).trim_end());
        let (file, mut errors) = (file.map_err(|error| drawn(&[error]))?, Vec::new());
        let root = yaml::parse(&file, &mut errors).filter(|root| !root.is_null());
        if !errors.is_empty() {
            return Err(drawn(&errors));
        }
        let entries = root.as_ref().map_or(Ok(Vec::new()), entries);
        let entries = entries.map_err(|error| error.in_file(&file.path))?;
        Ok(Self { name: file.path.clone(), entries })
    }
}

fn fault(node: &Node, cause: impl Into<String>, cure: impl Into<String>) -> DataError {
    DataError::new(cause).with_cure(cure).at_line(node.span.line())
}

fn entries(root: &Node) -> Result<Vec<MapEntry>, DataError> {
    let pairs = root.map().ok_or_else(|| fault(root, "this is no map of columns", ENTRY))?;
    // An entry that has not been filled in says nothing.
    pairs.iter().filter(|pair| !pair.1.is_null()).map(|(node, value)| entry(node, value)).collect()
}

fn entry(node: &Node, value: &Node) -> Result<MapEntry, DataError> {
    let (name, line) = (trim(node.key()).to_owned(), node.span.line());
    let mut entry = MapEntry { from: name.clone(), node: name, codes: Vec::new(), line };
    if let Some(column) = value.text() {
        return Ok(MapEntry { from: trim(column).to_owned(), ..entry });
    }
    let no_column = || fault(value, format!("{} names no column", quote(node.key())), ENTRY);
    let mut codes = Vec::new();
    for (key, value) in value.map().ok_or_else(no_column)? {
        match key.key() {
            known if KEYS.contains(&known) && value.is_null() => {}
            "from" => entry.from = trim(value.text().ok_or_else(no_column)?).to_owned(),
            "values" => {
                let cure = "write each code with its value, like `values: {-2: 0, 1: true}`";
                let pairs =
                    value.map().ok_or_else(|| fault(value, "`values` has no codes", cure))?;
                for (code, meaning) in pairs {
                    let text =
                        meaning.text().ok_or_else(|| fault(meaning, "this is no value", cure))?;
                    codes.push((code, (!meaning.is_null()).then(|| text.to_owned())));
                }
            }
            "missing" => {
                let missing = value.list().unwrap_or(std::slice::from_ref(value));
                codes.extend(missing.iter().map(|code| (code, None)));
            }
            other => {
                let cause = format!("{} is no key of a map's entry", quote(other));
                return Err(match nearest(other, KEYS) {
                    None => fault(key, cause, ENTRY),
                    near => DataError::new(cause + &suggestion(near)).at_line(key.span.line()),
                });
            }
        }
    }
    let mut seen = HashSet::new();
    for (code, value) in codes {
        let cure = "write a number or a word, like `missing: [-1, NA]`";
        let text = code.text().ok_or_else(|| fault(code, "this is no code", cure))?;
        let spelt =
            trim(text).parse::<f64>().map_or_else(|_| fold(text), |it| (it + 0.0).to_string());
        if !seen.insert(spelt.clone()) {
            let cause = format!("{} has the code {} twice", quote(&entry.node), quote(text));
            return Err(fault(code, cause, "keep one"));
        }
        entry.codes.push((spelt, value));
    }
    Ok(entry)
}
