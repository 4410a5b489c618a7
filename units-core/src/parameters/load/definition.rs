//! What stands under a parameter's name: its declaration and its dated entries.

#[cfg(feature = "build")]
use std::sync::Arc;

use super::cures::offer;
use super::units::{UNIT_KEYS, Units};
use super::{Loader, all};
use crate::parameters::Kind;
use crate::parameters::yaml::Node;
#[cfg(feature = "build")]
use crate::parameters::{Parameter, history::Bounds, signature::Signature, yaml};
#[cfg(feature = "build")]
use crate::vocabulary::{BUILT_IN_NAMES, identifier::name_fault, qualify};
use crate::vocabulary::{Date, nearest};

/// The keys beside the dates.
pub(in crate::parameters) const TOP_KEYS: [&str; 10] = [
    "type",
    "unit",
    "input_unit",
    "output_unit",
    "reference_period",
    "name",
    "description",
    "min",
    "max",
    "add_jahresanfang",
];

/// The keys of an entry that are neither a unit nor part of its value.
pub(in crate::parameters) const ENTRY_KEYS: [&str; 3] = ["reference", "note", "updates_previous"];

/// One entry, with the declaration that holds for it.
#[derive(Clone)]
pub(super) struct Dated {
    pub date: Date,
    pub key: Node,
    pub body: Node,
    pub kind: Kind,
    pub units: Units,
}

impl Dated {
    /// The keys that make up the value. The mapping points at the date.
    pub fn content(&self) -> Node {
        let is_value = |key: &str| !ENTRY_KEYS.contains(&key) && !UNIT_KEYS.contains(&key);
        let pairs =
            self.body.map().unwrap_or_default().iter().filter(|pair| is_value(pair.0.key()));
        self.key.with_pairs(pairs.cloned().collect())
    }
}

impl Loader<'_> {
    /// The parameters of a file in a namespace, each with the place of its name.
    #[cfg(feature = "build")]
    pub fn file(
        &mut self,
        source: &Arc<yaml::Source>,
        namespace: &str,
    ) -> Vec<(yaml::Span, Parameter)> {
        let mut parameters = Vec::new();
        for (key, body) in self.definitions(source) {
            if let Some(parameter) = self.parameter(&key, &body, namespace) {
                let twin = parameter.twin();
                parameters
                    .extend([parameter].into_iter().chain(twin).map(|p| (key.span.clone(), p)));
            }
        }
        parameters
    }

    #[cfg(feature = "build")]
    fn parameter(&mut self, key: &Node, body: &Node, namespace: &str) -> Option<Parameter> {
        let name = key.key();
        if name.parse::<Date>().is_ok() {
            let error =
                key.error(format!("the date {name} stands where a parameter's name belongs"));
            return self.fail(error.help("indent it, so that it stands under its parameter"));
        }
        let has_valid_name = self.check_name(key, namespace);
        let timeline = self.timeline(key, body, &|_| None);
        let label = self.text(body.get("name")).unwrap_or_default();
        let description = self.text(body.get("description")).unwrap_or_default();
        let has_twin = self.switch(body, "add_jahresanfang");
        let timeline = timeline?;
        let kind = timeline[0].kind;
        let bounds = self.bounds(body, &timeline[0]);
        let declared = self.declared_shape(key, body, &timeline[0]);
        let (entries, shape) =
            self.history(key, name, &timeline, &bounds.clone().unwrap_or_default(), declared)?;
        has_valid_name?;
        self.note_changeovers(&timeline);
        let texts: Vec<&str> =
            [&*label, &description].into_iter().filter(|t| !t.is_empty()).collect();
        Some(Parameter {
            name: qualify(namespace, name),
            signature: Signature {
                namespace: namespace.to_owned(),
                name: name.to_owned(),
                description: texts.join("\n\n"),
                shape,
            },
            kind,
            label,
            description,
            file: key.span.source.path.clone(),
            line: key.span.line() as u32,
            bounds: bounds?,
            has_twin: has_twin?,
            entries,
        })
    }

    #[cfg(feature = "build")]
    fn check_name(&mut self, key: &Node, namespace: &str) -> Option<()> {
        let name = key.key();
        let taken = namespace.is_empty() && BUILT_IN_NAMES.contains(&name);
        let fault = name_fault(name)
            .or_else(|| taken.then(|| "every model has a node of that name".to_owned()));
        let Some(cause) = fault else { return Some(()) };
        let error = key.error(format!("`{name}` cannot be a parameter's name: {cause}"));
        self.fail(error.help("formulas take it as an argument, so use a Rust name like `satz_2`"))
    }

    /// `min` and `max`, in the currency that the parameter declares first.
    #[cfg(feature = "build")]
    fn bounds(&mut self, body: &Node, first: &Dated) -> Option<Bounds> {
        let [min, max] = ["min", "max"].map(|word| match body.pair(word) {
            None => Some(None),
            Some((_, value)) if first.kind == Kind::Scalar => self.number(value).map(Some),
            Some((key, _)) => self.fail(
                key.error(format!("only a `scalar` takes `{word}`"))
                    .help("remove it, or check its indentation"),
            ),
        });
        let (min, max) = (min?, max?);
        if min.zip(max).is_some_and(|(min, max)| min > max) {
            return self.fail(body.get("min")?.error("`min` is above `max`").help("swap them"));
        }
        let unit =
            body.get("unit").or(first.units.get("unit")).filter(|unit| unit.text().is_some());
        let currency = unit.and_then(|unit| self.token(unit)?.currency);
        Some(Bounds { min, max, currency })
    }

    /// A definition's entries by date, at least one. A reform inherits what it leaves out.
    pub(super) fn timeline(
        &mut self,
        key: &Node,
        body: &Node,
        inherited: &dyn Fn(Date) -> Option<(Kind, Units)>,
    ) -> Option<Vec<Dated>> {
        let name = key.key();
        let cure =
            "give it dated entries, like `2025-01-01: {value: 1}`, and indent them under its name";
        let pairs = self.mapping(body, &format!("the parameter `{name}`"), cure)?;
        let before = self.errors.len();
        let others = pairs.iter().filter(|pair| !TOP_KEYS.contains(&pair.0.key()));
        let mut dated: Vec<_> =
            others.filter_map(|(key, entry)| Some((self.date(key, entry)?, key, entry))).collect();
        let misspelt = |word: &&str| {
            body.get(word).is_none()
                && pairs.iter().any(|pair| {
                    let key = pair.0.key();
                    !TOP_KEYS.contains(&key) && nearest(key, TOP_KEYS) == Some(word)
                })
        };
        let is_any_misspelt = ["type"].iter().chain(&UNIT_KEYS).any(misspelt);
        // A misspelt key is also a missing one, which would be a second error for one mistake.
        if is_any_misspelt || (dated.is_empty() && self.errors.len() > before) {
            return None;
        }
        dated.sort_by_key(|entry| entry.0);
        for pair in dated.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            let error = pair[1].1.error(format!("duplicate date {}", pair[1].0));
            let error = error.related(&pair[0].1.span, "first written here");
            self.errors.push(error.help("one would hide the other; remove or change one"));
        }

        let words = Kind::ALL.map(|kind| kind.1);
        let kind =
            body.get("type").map(|node| Some(Kind::ALL[self.choice(node, "`type`", &words)?].0));
        let mut units = self.restate(&Units::default(), body);
        if dated.is_empty() {
            return self.fail(key.error(format!("`{name}` has no dated entry")).help(cure));
        }
        all(dated.into_iter().map(|(date, at, entry)| {
            let cure = "write its keys under the date, like `value: 1`";
            self.mapping(entry, &format!("the entry of {date}"), cure)?;
            units = self.restate(&units, entry);
            let inherited = inherited(date);
            let kind = kind.or(inherited.as_ref().map(|it| Some(it.0))).unwrap_or_else(|| {
                self.fail(key.error(format!("`{name}` has no `type`")).help(offer("", &words)))
            })?;
            let units = units.or(&inherited.map(|it| it.1).unwrap_or_default());
            Some(Dated { date, key: at.clone(), body: entry.clone(), kind, units })
        }))
    }

    fn date(&mut self, key: &Node, value: &Node) -> Option<Date> {
        let word = key.key();
        let error = match word.parse::<Date>() {
            Ok(date) => return Some(date),
            Err(_) if word.starts_with(|c: char| c.is_ascii_digit()) => key
                .error(format!("`{word}` is not a date"))
                .help("write a real day as year-month-day, like `2025-01-31`"),
            Err(_) => key.error(format!("unknown key `{word}` in a parameter")).help(
                if value.get("type").is_some() {
                    "a parameter's name starts its line; check the indentation".to_owned()
                } else if nearest(word, TOP_KEYS).is_some() {
                    offer(word, &TOP_KEYS)
                } else {
                    format!(
                        "a value, `note` or `reference` goes under its date; {}",
                        offer(word, &TOP_KEYS)
                    )
                },
            ),
        };
        self.fail(error)
    }
}
