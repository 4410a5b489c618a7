//! Settles the unit and the period of one parameter.
//!
//! The first of these that gives one decides: an answer for the parameter itself, its own metadata, that of a
//! folder which hands its metadata on, an answer for a folder, and the metadata of any other folder.

use units_core::build::tooling::YamlValue;
use units_core::vocabulary::Period;

use super::answers::Answers;
use super::history::History;
use super::report::Notes;
use super::tree::{Source, Tree, propagates, stated, stated_text};
use super::units::{NUMBER, Unit, UnitWords};
use crate::Result;

/// What an amount is paid for.
#[derive(Clone, Copy, PartialEq)]
pub enum Span {
    Period(Period),
    Hour,
    /// Like a limit on wealth, or a grant that is paid once.
    Timeless,
}

impl Span {
    pub const WORDS: &str = "`year`, `quarter`, `month`, `week`, `day`, `hour` or `none`";

    pub fn read(word: &str) -> Option<Self> {
        match word.trim().to_lowercase().as_str() {
            "hour" => Some(Self::Hour),
            "none" | "eternity" => Some(Self::Timeless),
            word => Period::from_word(word).map(Self::Period),
        }
    }
}

/// Some numbers that have one unit: a parameter's values, or a column of a scale.
pub struct Column<'a> {
    /// How a note calls them.
    pub noun: &'static str,
    /// The keys that give their unit, the most telling first.
    pub unit_keys: &'a [&'static str],
    pub period_keys: &'a [&'static str],
    /// A scale's cells, which may have metadata of their own.
    pub cells: &'a [YamlValue],
}

impl Column<'_> {
    pub const VALUES: Self =
        Self { noun: "the values", unit_keys: &["unit"], period_keys: &["period"], cells: &[] };
}

/// Where the word for a unit or a period comes from.
#[derive(PartialEq)]
enum Origin {
    AnswerByName,
    AnswerByFolder,
    Source,
    /// A folder that does not hand its metadata on, by its name.
    OtherFolder(String),
}

/// One parameter of the source on its way through the import.
pub struct Reading<'a> {
    pub source: &'a Source,
    tree: &'a Tree,
    answers: &'a Answers,
    pub words: &'a UnitWords,
    pub notes: Notes,
    /// Whether some of its money has no known period.
    pub is_period_unknown: bool,
}

impl<'a> Reading<'a> {
    pub fn new(
        source: &'a Source,
        tree: &'a Tree,
        answers: &'a Answers,
        words: &'a UnitWords,
    ) -> Self {
        Self { source, tree, answers, words, notes: Notes::default(), is_period_unknown: false }
    }

    /// The parameter, and then the folders that hand their metadata to it.
    pub fn bodies(&self) -> impl Iterator<Item = &'a YamlValue> + use<'a> {
        let folders = self.tree.above(self.source).map(|folder| folder.1);
        self.source.body.iter().chain(folders.filter(|body| propagates(body)))
    }

    /// What the parameter says under a key, or inherits.
    pub fn inherited(&self, key: &str) -> Option<YamlValue> {
        self.bodies().find_map(|body| stated(body, key))
    }

    /// `cell_key` is what a scale's cell calls the first of `keys`.
    fn word(
        &mut self,
        keys: &[&str],
        cells: &[YamlValue],
        cell_key: &str,
    ) -> Option<(String, Origin)> {
        let path = &self.source.path;
        if let Some(word) = self.answers.get(path, keys) {
            return Some((word, Origin::AnswerByName));
        }
        let said_by = |body: &YamlValue| keys.iter().find_map(|key| stated_text(body, key));
        let of_cells = cells.iter().filter_map(|cell| stated_text(cell, cell_key));
        let mut said = of_cells.chain(self.bodies().filter_map(said_by));
        if let Some(word) = said.next() {
            if let Some(other) = said.find(|other| *other != word) {
                let key = keys[0];
                self.notes.assume(format!("the source gives `{key}` as `{word}` and as `{other}`; the nearer, `{word}`, is taken"));
            }
            return Some((word, Origin::Source));
        }
        let by_folder =
            (1..path.len()).rev().find_map(|length| self.answers.get(&path[..length], keys));
        by_folder.map(|word| (word, Origin::AnswerByFolder)).or_else(|| {
            let mut folders = self.tree.above(self.source);
            folders.find_map(|(name, body)| Some((said_by(body)?, Origin::OtherFolder(name))))
        })
    }

    fn note_origin(&mut self, key: &str, word: &str, origin: &Origin) {
        if let Origin::OtherFolder(folder) = origin {
            let folder =
                if folder.is_empty() { "the root".to_owned() } else { format!("`{folder}`") };
            self.notes.assume(format!(
                "`{key}: {word}` is taken from {folder}, which does not hand its metadata on"
            ));
        }
    }

    /// The word for a column's unit, if anybody gives one.
    pub fn unit_word(&mut self, column: &Column) -> Option<String> {
        let (word, origin) = self.word(column.unit_keys, column.cells, "unit")?;
        self.note_origin(column.unit_keys[0], &word, &origin);
        Some(word)
    }

    /// Whether the user has answered the unit of just this parameter.
    pub fn is_answered(&self, column: &Column) -> bool {
        self.answers.get(&self.source.path, column.unit_keys).is_some()
    }

    /// The unit of a column, with its period.
    pub fn unit(&mut self, column: &Column) -> Result<Unit> {
        let noun = column.noun;
        let Some(word) = self.unit_word(column) else {
            self.notes.ask(
                column.unit_keys[0],
                format!("the source gives {noun} no unit, so they are plain numbers"),
            );
            return self.with_period(Unit::of(NUMBER), column);
        };
        let unit = self.words.read(&word)?;
        for own in unit
            .own_units
            .iter()
            .filter(|own| !word.contains(*own) || self.words.used.contains(&word))
        {
            self.notes.assume(format!(
                "`{word}` is taken to measure in {own}, a unit of the model's own"
            ));
        }
        if let Some(amount) = &unit.multiple_of {
            self.notes.tell(format!("{noun} are multiples of {amount}"));
        }
        if unit.is_money() && unit.currencies.is_empty() {
            self.notes.tell("the source names no currency; `--currency` gives one".to_owned());
        }
        self.with_period(unit, column)
    }

    /// PolicyEngine also gives a period to ages and rates, where it is no part of the unit. So
    /// only an answer by name gives one to anything but money and hours.
    fn with_period(&mut self, mut unit: Unit, column: &Column) -> Result<Unit> {
        if unit.period.is_some() || unit.base.contains("_PER_HOURS") {
            return Ok(unit);
        }
        let (noun, key) = (column.noun, column.period_keys[0]);
        let can_flow = unit.is_money() || unit.base == "HOURS";
        let is_scale = column.period_keys.len() > 1;
        let said = self.word(column.period_keys, column.cells, "period");
        // A scale's one `period` is not meant for its ages or its rates.
        let is_meant = |origin: &Origin| {
            *origin == Origin::AnswerByName
                && (!is_scale || self.answers.get(&self.source.path, &[key]).is_some())
        };
        let said = said.filter(|(_, origin)| can_flow || is_meant(origin));
        match said.as_ref().map(|(word, _)| (word, Span::read(word))) {
            Some((_, Some(Span::Period(period)))) => unit.period = Some(period),
            Some((_, Some(Span::Hour))) if unit.base != "HOURS" => unit.base += "_PER_HOURS",
            Some((_, Some(_))) => {}
            unknown if unit.is_money() => {
                let cause = unknown
                    .map_or(format!("the source gives {noun} no period"), |(word, _)| {
                        format!("`{word}` is no period that the import knows")
                    });
                self.notes.ask(key, format!("{cause}, so they are plain amounts"));
                self.is_period_unknown = true;
            }
            Some((word, None)) => self.notes.assume(format!("the period `{word}` is left out")),
            None => {}
        }
        if let Some((word, origin)) = said {
            self.note_origin(key, &word, &origin);
        }
        Ok(unit)
    }

    /// Notes an amount that is still in force when the source's `currency` changes its meaning.
    pub fn note_changeover(&mut self, history: &History, unit: &Unit) {
        for (&day, new) in unit.currencies.iter().skip(1) {
            if let Some((amount, since)) = history.number_at(day)
                && let Some(old) = unit.currency_at(since).filter(|old| *old != new)
                && amount != 0.0
                && amount.is_finite()
            {
                self.notes.assume(format!(
                    "an amount of {since} keeps its worth in {old} after {day}, where OpenFisca keeps its number"
                ));
            }
        }
    }
}
