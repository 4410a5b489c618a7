//! A dict at a date.

use std::sync::Arc;

use super::Value;
use super::keyed::{KeyedTable, KeyedValues};
use crate::parameters::Parameter;
use crate::vocabulary::{Date, describe_spans};

/// The entries that a dict, or a dict within one, has at a date.
#[derive(Clone, Debug)]
pub struct DictValue {
    /// The integer keys, ascending. Their entries come first.
    integers: Box<[i64]>,
    /// After those of the integer keys come the others, sorted by their text.
    entries: Box<[(Box<str>, Value)]>,
    /// The entries of the integer keys once more, if they are numbers and no key between is missing.
    numbers: KeyedTable,
    parameter: Arc<Parameter>,
    /// The keys that lead here, each followed by a dot.
    path: Box<str>,
    date: Date,
}

impl DictValue {
    pub(in crate::parameters) fn new(
        mut entries: Vec<(Box<str>, Value)>,
        parameter: &Arc<Parameter>,
        path: &str,
        date: Date,
    ) -> Self {
        entries.sort_by_cached_key(|(key, _)| key.parse::<i64>().map_err(|_| key.clone()));
        let integers: Box<[i64]> = entries.iter().map_while(|(key, _)| key.parse().ok()).collect();
        let number = |(_, value): &(_, Value)| match *value {
            Value::Number(number) => Some(number),
            _ => None,
        };
        let has_no_gap = integers.windows(2).all(|pair| pair[1].abs_diff(pair[0]) == 1);
        let values: Option<_> = entries[..integers.len()].iter().map(number).collect();
        let numbers = integers.first().zip(values.filter(|_| has_no_gap));
        Self {
            numbers: numbers
                .map(|(&first, values)| KeyedTable::new(first, values))
                .unwrap_or_default(),
            integers,
            entries: entries.into(),
            parameter: Arc::clone(parameter),
            path: path.into(),
            date,
        }
    }

    /// The entry under a key, if the date has it. An integer key is its decimal text.
    #[inline(always)]
    pub fn get(&self, key: &str) -> Option<&Value> {
        self.entries.iter().find(|entry| *entry.0 == *key).map(|entry| &entry.1)
    }

    /// The numbers under the integer keys. There are none if a key between is missing.
    #[inline(always)]
    pub(in crate::parameters) fn numbers(&self) -> KeyedValues<'_> {
        self.numbers.values()
    }

    /// The entry under an integer key. Any other key is a fault.
    #[inline]
    pub fn at(&self, key: i64) -> &Value {
        // Keys mostly have no gaps, and then the first one tells the position of each.
        let guess = key.wrapping_sub(self.integers.first().copied().unwrap_or(0)) as usize;
        let index = if self.integers.get(guess) == Some(&key) { guess } else { self.search(key) };
        &self.entries[index].1
    }

    /// Like [`at`](Self::at), but the first and the last key also hold for those beyond them.
    #[inline]
    pub fn at_clamped(&self, key: i64) -> &Value {
        match (self.integers.first(), self.integers.last()) {
            (Some(&first), Some(&last)) => self.at(key.max(first).min(last)),
            _ => self.no_key(key),
        }
    }

    /// The entry under the name at a position among all names that the dict's type has, sorted.
    #[inline]
    pub fn named(&self, names: &[[&str; 3]], position: usize) -> &Value {
        let entries = &self.entries[self.integers.len()..];
        if entries.len() == names.len() {
            return &entries[position].1;
        }
        // Only a reform can leave one out.
        let name = names[position][0];
        self.get(name).unwrap_or_else(|| self.missing(name))
    }

    /// Reports that a body read an entry, or a dotted path of them, that the date lacks.
    #[cold]
    #[inline(never)]
    pub fn missing(&self, key: &str) -> ! {
        let path = format!("{}{key}", self.path);
        panic!(
            "the parameter `{}` has no `{path}` on {}; it has one {}",
            self.parameter.name,
            self.date,
            describe_spans(&self.parameter.spans(|value| value.leaf(&path).is_some())),
        )
    }

    fn search(&self, key: i64) -> usize {
        self.integers.binary_search(&key).unwrap_or_else(|_| self.no_key(key))
    }

    #[cold]
    #[inline(never)]
    fn no_key(&self, key: i64) -> ! {
        let runs = self.integers.chunk_by(|key, next| key + 1 == *next).map(|run| match run {
            [first, .., last] => format!("{first} to {last}"),
            _ => run[0].to_string(),
        });
        let keys = match runs.collect::<Vec<_>>().join(", ") {
            keys if keys.is_empty() => "it has no integer keys then".to_owned(),
            keys => format!("its keys are {keys}"),
        };
        let name = format!("{}.{}", self.parameter.name, self.path);
        let name = name.trim_end_matches('.');
        panic!("the parameter `{name}` has no key {key} on {}; {keys}", self.date)
    }
}

/// A run keeps one of two equal values, and a fault must name the right parameter.
impl PartialEq for DictValue {
    fn eq(&self, other: &Self) -> bool {
        self.parameter.name == other.parameter.name && self.entries == other.entries
    }
}
