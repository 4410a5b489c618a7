//! The data of a run, with the places that it came from.

use super::per::Per;
use super::source::Source;
use super::table::DatedTable;
use super::whole::Tables;
use crate::data::{DataError, Kept, Output};
use crate::engine::{Batch, Graph, Prepared, Run, Table};
use crate::model::Error;
use crate::vocabulary::Date;

/// The columns that a run needs, read and checked. Its errors name the file and the line.
///
/// It serves every run that needs no other column and has the same currency, so one reading is
/// enough to try many values of a parameter.
#[derive(Clone, Debug)]
pub struct Data {
    tables: Tables,
    currency: String,
    /// The date of the run that it was read for.
    date: Date,
    /// The group for which the results have one row.
    per: Option<String>,
}

impl Data {
    /// Reads the columns of `source` that the run needs.
    pub fn read(run: &Run<'_>, source: Source) -> Result<Self, DataError> {
        Self::read_with(run, source, [])
    }

    /// Reads `source`, and the data that shifted arguments read at other dates.
    pub fn read_with(
        run: &Run<'_>,
        source: Source,
        at_other_dates: impl IntoIterator<Item = (Date, Source)>,
    ) -> Result<Self, DataError> {
        let per = source.extras.per.clone();
        let (run, _) = &Per::plan(run, per.as_deref())?;
        let (mut prepared, inputs) = super::plan::open(run, source, at_other_dates)?;
        let tables = Tables::read(run, &mut prepared, inputs)?;
        Ok(Self { tables, currency: run.currency_name()?, date: run.date, per })
    }

    /// The columns that were read for the run's own date, in the run currency.
    pub fn table(&self) -> &Table {
        &self.tables.dated[0].table
    }

    /// The columns that [`Source::keep`] asked for.
    pub fn kept(&self) -> &[Kept] {
        &self.tables.dated[0].kept
    }

    /// Computes a run's targets for these persons.
    pub fn compute(&self, run: &Run<'_>) -> Result<Output, DataError> {
        let (run, per) = Per::plan(run, self.per.as_deref())?;
        let output = self.tables.execute(&run, &self.prepare(&run)?)?;
        per.iter().try_fold(output, |output, per| per.apply(output))
    }

    /// The nodes that a run's targets need, with the values of one person.
    pub fn explain(&self, run: &Run<'_>, p_id: u64) -> Result<Graph, DataError> {
        let Some(p_id) = self.tables.large_ids.stand_in(p_id) else {
            return Err(Error::Request(format!("no row of the data has the `p_id` {p_id}")).into());
        };
        let original = |id| self.tables.large_ids.original(id);
        let batch = Batch::from(self.table()).with_original_ids(&original);
        let mut graph = self.prepare(run)?.explain(batch, p_id).map_err(|it| self.locate(it))?;
        graph.notices.splice(..0, self.tables.notices.iter().cloned());
        Ok(graph)
    }

    fn prepare<'a>(&'a self, run: &Run<'a>) -> Result<Prepared<'a>, DataError> {
        self.attach(run)?.prepare_for(self.table()).map_err(|error| self.locate(error))
    }

    /// The run with the data of other dates, if this data serves it.
    pub(crate) fn attach<'a>(&'a self, run: &Run<'a>) -> Result<Run<'a>, DataError> {
        let again = |cause: String| {
            DataError::from(Error::Request(format!("{cause}; read it again for this run")))
        };
        let currency = run.currency_name()?;
        if currency != self.currency {
            return Err(again(format!("the data was read in {}, not {currency}", self.currency)));
        }
        if self.tables.own_wave.is_some() && run.date != self.date {
            return Err(again(format!("the panel was read for {}, not {}", self.date, run.date)));
        }
        let run = self.tables.attach(run);
        match self.first_unread(&run) {
            Some(name) => Err(again(format!("the data was read without `{name}`"))),
            None => Ok(run),
        }
    }

    /// A column that a run needs and that was left unread. It must not silently give way to a
    /// default or a formula.
    fn first_unread(&self, run: &Run<'_>) -> Option<&String> {
        let dated = &self.tables.dated;
        dated.iter().find(|it| !it.skipped.is_empty())?;
        let names = |it: &DatedTable| -> Vec<String> {
            let read = it
                .table
                .columns()
                .map(|(name, _)| name)
                .filter(|name| it.skipped.iter().all(|own| own != name));
            it.skipped.iter().cloned().chain(read.map(str::to_owned)).collect()
        };
        let others = dated.iter().filter_map(|it| Some((it.date?, names(it))));
        // Any other fault of the request shows when it is carried out.
        let prepared = run.prepare_tables(names(&dated[0]), others.collect()).ok()?;
        let mut all = dated.iter().flat_map(|it| it.skipped.iter().zip(prepared.fields(it.date)));
        all.find(|(_, field)| field.is_some()).map(|(name, _)| name)
    }

    /// A run's error with its file and line.
    pub(crate) fn locate(&self, error: Error) -> DataError {
        self.tables.locate(error)
    }

    /// The id that a number in [`table`](Self::table) stands for, which is mostly itself.
    pub fn original_id(&self, id: i64) -> i128 {
        self.tables.large_ids.restore(id)
    }

    /// A `p_id` as the data has it.
    #[cfg(feature = "analysis")]
    pub(crate) fn restore_ids(&self, id: &str) -> String {
        id.parse().map_or_else(|_| id.to_owned(), |id| self.original_id(id).to_string())
    }

    /// What reading did with the data that its user should know.
    #[cfg(feature = "analysis")]
    pub(crate) fn notices(&self) -> &[crate::engine::Notice] {
        &self.tables.notices
    }
}
