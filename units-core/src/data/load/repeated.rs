//! A run that is planned once, and then reads and computes one table after another.

use arrow_array::{RecordBatch, RecordBatchReader};
use arrow_schema::{ArrowError, Schema, SchemaRef};

use super::layout::Layout;
use super::opened::OpenedFile;
use super::per::Per;
use super::plan::{self, Input};
use super::reading::Reading;
use super::source::Source;
use super::table::DatedTable;
use super::whole::Tables;
use crate::data::cell::LargeIds;
use crate::data::header::{ColumnMap, Header};
use crate::data::read::BatchReader;
use crate::data::text::quote;
use crate::data::{DataError, Output};
use crate::engine::{Notice, Prepared, Run};
use crate::model::Error;
use crate::vocabulary::Date;

/// A [`Prepared`] run for record batches, which it reads by the same rules as [`stream`](super::stream).
///
/// It plans the run and matches the columns once. Several threads can use it at once.
pub struct Repeated<'a> {
    prepared: Prepared<'a>,
    run: Run<'a>,
    per: Option<Per>,
    name: String,
    headers: Vec<Header>,
    layout: Layout,
    other_dates: Vec<DatedTable>,
    notices: Vec<Notice>,
}

impl<'a> Repeated<'a> {
    /// Prepares a run for tables with the columns of `source`, whose rows are not read.
    ///
    /// The source may have a map and kept columns. The tables of other dates are read now.
    pub fn new(
        run: &Run<'a>,
        source: Source,
        at_other_dates: impl IntoIterator<Item = (Date, Source)>,
    ) -> Result<Self, DataError> {
        let (run, per) = Per::plan(run, source.extras.per.as_deref())?;
        let (mut prepared, mut inputs) = plan::open(&run, source, at_other_dates)?;
        let Input { files, mut layout, mut notices, .. } = inputs.remove(0);
        let ([file], None, None) = (&files[..], layout.split_by, layout.dates) else {
            let cause =
                "a prepared run takes one whole table; it cannot join, split or read a panel";
            return Err(Error::Request(cause.to_owned()).into());
        };
        let others = Tables::read(&run, &mut prepared, inputs)?;
        others.refuse_large_ids()?;
        layout.allow_lending();
        notices.extend(others.notices.into_iter().chain(prepared.notices().iter().cloned()));
        let (name, headers) = (file.name.clone(), file.reader.headers().to_vec());
        Ok(Self { prepared, run, per, name, headers, layout, other_dates: others.dated, notices })
    }

    /// What the run does with any such table that its user should know.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// Computes the targets for a table with the same columns, in any order.
    ///
    /// The output's notices are those about these rows alone.
    pub fn compute(&self, table: impl RecordBatchReader + 'static) -> Result<Output, DataError> {
        let (name, schema) = (self.name.clone(), table.schema());
        let order = self.order_in(&schema).map_err(|error| error.in_file(&name))?;
        let reader = BatchReader::open(Box::new(in_order(schema, table, order)));
        let reader = Box::new(reader.map_err(|error| error.in_file(&name))?);
        let file = OpenedFile { name, reader, headings: Vec::new(), map: ColumnMap::default() };
        let (mut batch, log) =
            Reading::new(vec![file], &self.layout)?.read(None, &mut |_| Ok(()))?;

        let large_ids = LargeIds::default().replace_next(batch.columns.iter_mut().collect());
        let own = DatedTable::new(batch, &self.layout, &[], &large_ids);
        let dated = [own].into_iter().chain(self.other_dates.iter().cloned()).collect();
        let notices = log.notices(&self.layout, None);
        let tables = Tables { dated, large_ids, notices, own_wave: None };
        let mut output = tables.execute(&self.run, &self.prepared)?;
        output.results.notices.retain(|notice| !self.prepared.notices().contains(notice));
        self.per.iter().try_fold(output, |output, per| per.apply(output))
    }

    /// Where a table has each of the prepared columns, unless it has them in the same order.
    fn order_in(&self, schema: &Schema) -> Result<Option<Vec<usize>>, DataError> {
        let headers = crate::data::read::headers(schema);
        if headers == self.headers {
            return Ok(None);
        }
        let again = |cause| DataError::new(cause).with_cure("prepare the run again");
        let position = |wanted: &Header| {
            let found = headers.iter().position(|header| header.text == wanted.text);
            let name = quote(&wanted.text);
            match found {
                Some(position) if headers[position].tag == wanted.tag => Ok(position),
                Some(_) => Err(again(format!("the run was prepared with another unit for {name}"))),
                None => Err(again(format!("the run was prepared with the column {name}"))),
            }
        };
        let order = self.headers.iter().map(position).collect::<Result<Vec<_>, _>>()?;
        // The plan would use a default or a formula in a new column's place, and nobody would notice.
        match (0..headers.len()).find(|position| !order.contains(position)) {
            Some(new) => Err(again(format!(
                "the run was prepared without the column {}",
                quote(&headers[new].text)
            ))),
            None => Ok(Some(order)),
        }
    }
}

/// The batches with their columns in this order. There is one even for no persons.
fn in_order(
    schema: SchemaRef,
    batches: impl RecordBatchReader,
    order: Option<Vec<usize>>,
) -> impl Iterator<Item = Result<RecordBatch, ArrowError>> {
    let mut batches = batches.peekable();
    let no_rows = batches.peek().is_none().then(|| Ok(RecordBatch::new_empty(schema)));
    no_rows.into_iter().chain(batches).map(move |batch| match &order {
        Some(order) => batch?.project(order),
        None => batch,
    })
}

impl std::fmt::Debug for Repeated<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Repeated").field(&self.prepared).finish()
    }
}
