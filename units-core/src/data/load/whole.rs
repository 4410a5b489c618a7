//! The tables of a run that are held in memory.

use std::sync::Arc;

use super::layout::Layout;
use super::plan::Input;
use super::reading::Reading;
use super::table::{DatedTable, locate};
use super::waves;
use crate::data::cell::LargeIds;
use crate::data::hint::Phrase;
use crate::data::read::{Batch, Origin, Places};
use crate::data::{DataError, Output};
use crate::engine::{self, Notice, Prepared, Run};
use crate::model::Error;
use crate::vocabulary::Date;

/// The tables of a run.
#[derive(Clone, Debug)]
pub(super) struct Tables {
    /// The run's own table, if it was read, then those of other dates.
    pub dated: Vec<DatedTable>,
    pub large_ids: LargeIds,
    pub notices: Vec<Notice>,
    /// For a panel, the day on which the run's own wave begins.
    pub own_wave: Option<Date>,
}

/// The rows of a table, with what it takes to make a table of them.
pub(super) struct Rows {
    pub date: Option<Date>,
    pub batch: Batch,
    pub layout: Arc<Layout>,
    joined: Vec<Arc<Places>>,
    skipped: Vec<String>,
    /// Where faults are collected, those that belong to no cell.
    pub faults: Vec<DataError>,
}

impl Rows {
    /// With `collects_faults`, a faulty cell gets a placeholder and reading goes on.
    pub(super) fn read(
        input: Input,
        collects_faults: bool,
        notices: &mut Vec<Notice>,
    ) -> Result<Self, DataError> {
        let Input { date, files, mut layout, skipped, notices: early, .. } = input;
        layout.specs.iter_mut().for_each(|spec| spec.collects_faults = collects_faults);
        let reading = Reading::new(files, &layout)?;
        let joined = reading.joined_places();
        let (batch, log) = reading.read(None, &mut |_| Ok(()))?;
        notices.extend(early.into_iter().chain(log.notices(&layout, date)));
        Ok(Self { date, batch, layout: Arc::new(layout), joined, skipped, faults: log.faults })
    }

    pub(super) fn origin(&self) -> Origin {
        let rows = self.batch.columns[self.layout.specs.len()..].iter().map(|it| it.wholes.clone());
        self.layout
            .origin(self.batch.places.clone(), self.joined.iter().cloned().zip(rows).collect())
    }

    /// Cuts a panel into its waves, the run's own first, and tells when that begins.
    pub(super) fn into_waves(
        self,
        run: &Run<'_>,
        column: usize,
        notices: &mut Vec<Notice>,
    ) -> Result<(Vec<Self>, Date), DataError> {
        let Self { batch, layout, joined, skipped, mut faults, .. } = self;
        let mut waves = waves::rows_by_date(&batch, &layout, column)?;
        let p_id = layout.specs.iter().position(|spec| spec.name == "p_id");
        notices.extend(p_id.and_then(|p_id| waves::dropouts(&batch.columns[p_id], &waves)));
        let (in_force, first) = (waves.range(..=run.date).next_back(), waves.first_key_value());
        let own = match (in_force, first) {
            (Some((&date, _)), _) => date,
            (None, Some((&first, _))) if run.is_steady() => first,
            (None, first) => {
                notices.extend(first.map(|(&first, _)| waves::nobody_yet(run.date, first)));
                run.date
            }
        };
        let own_rows = (None, waves.remove(&own).unwrap_or_default());
        let all = [own_rows].into_iter().chain(waves.into_iter().map(|it| (Some(it.0), it.1)));
        let wave = |(date, rows): (_, Vec<usize>)| Self {
            date,
            batch: batch.gather(&rows),
            layout: layout.clone(),
            joined: joined.clone(),
            skipped: skipped.clone(),
            faults: std::mem::take(&mut faults),
        };
        Ok((all.map(wave).collect(), own))
    }

    /// Fails with the first fault in a column that `matters`.
    fn refuse_faults(&mut self, matters: impl Fn(usize) -> bool) -> Result<(), DataError> {
        let columns = self.batch.columns.iter().enumerate().filter(|it| matters(it.0));
        let first = columns.flat_map(|it| &it.1.findings.faults).min_by_key(|fault| fault.0);
        let placed =
            first.map(|(row, fault)| self.batch.places.place(fault.duplicate(), Some(*row), None));
        self.faults.drain(..).next().or(placed).map_or(Ok(()), Err)
    }
}

impl Tables {
    /// Reads some tables, and gives them to the prepared run. For a panel it prepares the run anew.
    pub(super) fn read<'a>(
        run: &Run<'a>,
        prepared: &mut Prepared<'a>,
        inputs: Vec<Input>,
    ) -> Result<Self, DataError> {
        let (mut all, mut notices, mut own_wave) = (Vec::new(), Vec::new(), None);
        for input in inputs {
            let Some(column) = input.layout.dates else {
                all.push(Rows::read(input, false, &mut notices)?);
                continue;
            };
            // A wave need not have the values that are read only at other dates.
            let rows = Rows::read(input, true, &mut notices)?;
            let (mut waves, since) = rows.into_waves(run, column, &mut notices)?;
            *prepared = prepare_waves(run, &waves, since)?;
            for wave in &mut waves {
                let (layout, fields) = (wave.layout.clone(), prepared.fields(wave.date));
                let is_own = wave.date.is_none();
                let is_spare = |column| {
                    let unread =
                        layout.used.iter().zip(fields).any(|it| *it.0 == column && it.1.is_none());
                    let is_kept = is_own && layout.kept.iter().any(|kept| kept.column == column);
                    unread
                        && !is_kept
                        && layout.keys.iter().all(|&key| layout.firsts[key] != column)
                };
                wave.refuse_faults(|column| !is_spare(column))?;
            }
            (all, own_wave) = (waves, Some(since));
        }
        let tables = Self::of(all, notices, own_wave);
        tables.give_to(prepared);
        Ok(tables)
    }

    pub(super) fn of(mut all: Vec<Rows>, notices: Vec<Notice>, own_wave: Option<Date>) -> Self {
        let columns = all.iter_mut().flat_map(|rows| &mut rows.batch.columns);
        let large_ids = LargeIds::default().replace_next(columns.collect());
        let table = |Rows { date, batch, layout, joined, skipped, .. }| DatedTable {
            date,
            skipped,
            ..DatedTable::new(batch, &layout, &joined, &large_ids)
        };
        Self { dated: all.into_iter().map(table).collect(), large_ids, notices, own_wave }
    }

    pub(super) fn give_to(&self, prepared: &mut Prepared<'_>) {
        for DatedTable { date, table, .. } in &self.dated {
            date.iter().for_each(|&date| prepared.set_table(date, table.clone()));
        }
    }

    /// Refuses large ids in the tables of other dates, for a run whose own rows come later. Those
    /// rows get stand-ins of their own, so the same person would not be found at both dates.
    pub(super) fn refuse_large_ids(&self) -> Result<(), DataError> {
        if self.large_ids.is_empty() {
            return Ok(());
        }
        Err(DataError::new("the data of another date has ids near 2^63 or above")
            .with_cure("number the persons anew"))
    }

    /// The run with the tables of other dates.
    pub(super) fn attach<'a>(&'a self, run: &Run<'a>) -> Run<'a> {
        let run = self.own_wave.iter().fold(run.clone(), |run, &since| run.waves(since));
        let others = self.dated.iter().filter_map(|it| Some((it.date?, &it.table)));
        others.fold(run, |run, (date, table)| run.data_at(date, table))
    }

    /// Executes a run that was prepared for these tables.
    pub(super) fn execute(
        &self,
        run: &Run<'_>,
        prepared: &Prepared<'_>,
    ) -> Result<Output, DataError> {
        let (own, original) = (&self.dated[0], |id| self.large_ids.original(id));
        let batch = engine::Batch::from(&own.table).with_original_ids(&original);
        let batch = own.lent.iter().fold(batch, |batch, (name, lent)| lent.put(name, batch));
        let mut results = prepared.execute(batch).map_err(|error| self.locate(error))?;
        results.notices.splice(..0, self.notices.iter().cloned());
        Ok(Output::new(run, results, self.large_ids.clone(), own.kept.clone()))
    }

    /// What looked wrong in a column may be why the run fails on it, so the error repeats it.
    pub(super) fn locate(&self, error: Error) -> DataError {
        let error = locate(&Vec::from_iter(&self.dated), error);
        let column = error.column().map(str::to_owned);
        let notes = self.notices.iter().filter_map(|notice| match notice {
            Notice::Reading { column: Some(own), message, .. } if column.as_ref() == Some(own) => {
                Some(Phrase::new(message))
            }
            _ => None,
        });
        notes.fold(error, DataError::with_note)
    }
}

/// Prepares a run for the waves of a panel, the first of which is its own.
pub(super) fn prepare_waves<'a>(
    run: &Run<'a>,
    waves: &[Rows],
    since: Date,
) -> Result<Prepared<'a>, DataError> {
    let layout = &waves[0].layout;
    let names = layout.used.iter().map(|&column| layout.specs[column].name.clone());
    let names: Vec<_> = names.chain(layout.supplied.iter().cloned()).collect();
    let others = waves.iter().filter_map(|wave| Some((wave.date?, names.clone()))).collect();
    Ok(run.clone().waves(since).prepare_tables(names, others)?)
}
