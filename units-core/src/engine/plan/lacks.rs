//! The error for what the targets need and cannot have.

use std::collections::BTreeSet;

use super::{
    Planner,
    reading::{Lack, ReadingId},
    targets::needed_by,
};
use crate::{
    model::{Error, Key, MissingColumn},
    vocabulary::{Date, nearest},
};

impl Planner<'_> {
    /// Law that does not hold comes first: no column would be of use without it.
    pub(super) fn refuse_lacks(&self, roots: &[ReadingId]) -> Result<(), Error> {
        let lacking_p_id = self.sources.iter().filter(|source| source.p_id().is_none());
        let mut missing: BTreeSet<_> =
            lacking_p_id.map(|source| (source.date, Key::P_ID)).collect();
        for id in needed_by(&self.readings, roots) {
            let reading = &self.readings[id];
            match &reading.lack {
                None => {}
                Some(Lack::Column) => drop(missing.insert((reading.context.date, reading.key))),
                Some(Lack::Other(message)) => return Err(Error::Request(message.clone())),
                Some(Lack::Law(text)) => {
                    return Err(Error::NotInForce {
                        name: self.model.name(reading.key),
                        date: reading.context.date,
                        message: format!("{text}{}", self.who_needs(id, roots)),
                    });
                }
            }
        }
        let mut columns: Vec<_> =
            missing.into_iter().map(|(date, key)| self.missing_column(date, key)).collect();
        columns.sort_by(|a, b| (a.date, &a.name).cmp(&(b.date, &b.name)));
        if columns.is_empty() { Ok(()) } else { Err(Error::MissingColumns(columns)) }
    }

    fn who_needs(&self, id: ReadingId, roots: &[ReadingId]) -> String {
        let name = |id: ReadingId| self.model.name(self.readings[id].key);
        for &root in roots.iter().filter(|_| !roots.contains(&id)) {
            let reads_it =
                |user: &ReadingId| self.readings[*user].needs.iter().any(|it| it.reading == id);
            let Some(user) = needed_by(&self.readings, &[root]).into_iter().find(reads_it) else {
                continue;
            };
            let is_baseline = !self.readings[root].context.reformed;
            return format!(
                ". The {}target `{}` needs it{}",
                if is_baseline { "baseline of the " } else { "" },
                name(root),
                if user == root { String::new() } else { format!(", through `{}`", name(user)) },
            );
        }
        String::new()
    }

    fn missing_column(&self, date: Date, key: Key) -> MissingColumn {
        let name = self.model.name(key);
        let source = self.population_at(date).map(|population| &self.sources[population]);
        let similar = source.and_then(|source| {
            let own_name = source.unknown().find(|it| name.ends_with(&format!("__{it}")));
            own_name.or_else(|| nearest(&name, source.unknown()))
        });
        let unit = self.model.column_type(key).map(|it| it.0.tag(self.request.currency_name()));
        let description = self.model.description(key);
        let label = description.lines().next().map(|line| line.trim_end_matches('.').to_owned());
        MissingColumn {
            date: self.request.shown(date),
            has_table: source.is_some(),
            about: unit.into_iter().chain(label).collect::<Vec<_>>().join(": "),
            similar: similar.map(str::to_owned),
            name,
        }
    }
}
