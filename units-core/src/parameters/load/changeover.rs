//! Entries that were likely meant in a new currency, but inherit the old one.
//!
//! Each parameter restates its own unit, so one is easily forgotten. Only the others show it.

use super::Loader;
use super::definition::Dated;
use super::units::TOKEN_KEYS;
use crate::parameters::yaml::{Diagnostic, Node};
use crate::vocabulary::Date;

/// What the histories of some files say about their currencies.
#[derive(Default)]
pub(crate) struct Changeovers {
    changes: Vec<Change>,
    heirs: Vec<Heir>,
}

/// A parameter leaves a currency.
struct Change {
    date: Date,
    old: String,
    /// The token that names the new one.
    at: Node,
}

/// An entry that takes its currency from the one before.
struct Heir {
    before: Date,
    date: Date,
    currency: String,
    key: &'static str,
    at: Node,
}

impl Changeovers {
    pub fn append(&mut self, other: Self) {
        self.changes.extend(other.changes);
        self.heirs.extend(other.heirs);
    }

    /// A warning for each parameter's first entry that inherits a currency which another has left.
    pub fn warnings(mut self) -> Vec<Diagnostic> {
        self.changes.sort_by(|a, b| (&a.old, a.date).cmp(&(&b.old, b.date)));
        self.changes.dedup_by(|later, first| later.old == first.old);
        let warning = |Heir { before, date, currency, key, at }: &Heir| {
            let change = self.changes.iter().find(|change| change.old == *currency)?;
            (*before < change.date && change.date <= *date).then(|| {
                let day = change.date;
                at.error(format!("the entry of {date} is still read as {currency}"))
                    .related(&change.at.span, format!("this parameter left {currency} on {day}"))
                    .help(format!("state `{key}` in the entry, in the currency of its figures"))
                    .into_warning()
            })
        };
        self.heirs.iter().filter_map(warning).collect()
    }
}

impl Loader<'_> {
    pub(super) fn note_changeovers(&mut self, timeline: &[Dated]) {
        let has_value = |dated: &&Dated| dated.content().map().is_some_and(|it| !it.is_empty());
        let entries: Vec<_> = timeline.iter().filter(has_value).collect();
        for pair in entries.windows(2) {
            let (before, dated) = (pair[0], pair[1]);
            for &key in TOKEN_KEYS {
                let [old, new] =
                    [before, dated].map(|entry| self.currency_in(entry.units.get(key)?));
                let (Some((old, _)), Some((new, at))) = (old, new) else { continue };
                let date = dated.date;
                // A parameter that goes from the base to its cents ends no currency.
                if old != new && self.currencies.base() != Some(&old) {
                    self.changeovers.changes.push(Change { date, old, at });
                } else if dated.body.get(key).is_none() {
                    let (before, at) = (before.date, dated.key.clone());
                    self.changeovers.heirs.push(Heir { before, date, currency: new, key, at });
                }
            }
        }
    }

    /// The first currency in a declaration, with the token that names it.
    fn currency_in(&mut self, declaration: &Node) -> Option<(String, Node)> {
        match declaration.map() {
            Some(leaves) => leaves.iter().find_map(|leaf| self.currency_in(&leaf.1)),
            None => Some((self.token(declaration)?.currency?, declaration.clone())),
        }
    }
}
