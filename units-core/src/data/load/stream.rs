//! Runs from a source to a sink.

use super::cutter::{Cutter, Parts};
use super::per::Per;
use super::plan::{self, Input};
use super::reading::Reading;
use super::seen::SeenValues;
use super::source::Source;
use super::table::{DatedTable, locate};
use super::whole::Tables;
use crate::data::cell::LargeIds;
use crate::data::write::Sink;
use crate::data::{DataError, Hint, Output, threads};
use crate::engine::{Batch, Notice, Prepared, Run};
use crate::vocabulary::Date;

/// About how many cells a batch has in its columns and results together.
const BATCH_CELLS: usize = 2 << 20;

/// Reads `source`, computes the run's targets, and hands the results to `sink`.
///
/// With [`Source::split_by`] it reads, computes and hands over batches side by side, and holds
/// only a few at a time. The sink may then have taken some before an error shows. Without it,
/// all rows are one batch. The tables of other dates are held in memory in either case.
///
/// It returns the notices about all the data.
pub fn stream(
    run: &Run<'_>,
    source: Source,
    at_other_dates: impl IntoIterator<Item = (Date, Source)>,
    sink: &mut (impl Sink + ?Sized),
) -> Result<Vec<Notice>, DataError> {
    let (run, per) = Per::plan(run, source.extras.per.as_deref())?;
    let mut groups = SeenValues::default();
    let mut take = |output| match &per {
        Some(per) => {
            let output = per.apply(output)?;
            per.refuse_repeats(&output, &mut groups)?;
            sink.take(output)
        }
        None => sink.take(output),
    };
    let run = &run;
    let (mut prepared, mut inputs) = plan::open(run, source, at_other_dates)?;
    let Some(column) = inputs[0].layout.split_by else {
        inputs[0].layout.allow_lending();
        let output = Tables::read(run, &mut prepared, inputs)?.execute(run, &prepared)?;
        let notices = output.results().notices().to_vec();
        return take(output).map(|()| notices);
    };
    let own = inputs.remove(0);
    if own.layout.dates.is_some() {
        return Err(super::waves::not_with(Hint::SplitBy));
    }
    let others = Tables::read(run, &mut prepared, inputs)?;
    others
        .refuse_large_ids()
        .map_err(|it| it.with_cure(", or leave out ").with_hint(Hint::SplitBy))?;
    let width = own.layout.width() + run.targets.len();
    let batch_rows = own.extras.batch_rows.unwrap_or((BATCH_CELLS / width).clamp(1 << 15, 1 << 17));
    in_batches((run, &prepared), own, &others, (column, batch_rows), &mut take)
}

/// The place of the column of [`Source::split_by`] among the source's own, whose rows are not read.
#[doc(hidden)]
pub fn split_position(run: &Run<'_>, source: Source) -> Result<Option<usize>, DataError> {
    let (run, _) = &Per::plan(run, source.extras.per.as_deref())?;
    let (_, inputs) = plan::open(run, source, [])?;
    let layout = &inputs[0].layout;
    Ok(layout.split_by.map(|column| layout.specs[column].position))
}

fn in_batches(
    (run, prepared): (&Run<'_>, &Prepared<'_>),
    own: Input,
    others: &Tables,
    (column, batch_rows): (usize, usize),
    sink: &mut (dyn FnMut(Output) -> Result<(), DataError> + Send),
) -> Result<Vec<Notice>, DataError> {
    let Input { files, layout, mut notices, .. } = own;
    let name = files[0].name.clone();
    let mut split = prepared.split_by(&layout.specs[column].name)?;
    let reading = Reading::new(files, &layout)?;
    let joined = reading.joined_places();

    let read = |send: &mut dyn FnMut(Parts) -> Result<(), DataError>| {
        let mut cutter = Cutter::new(&layout, column, batch_rows);
        let (mut rest, log) = reading.read(Some(batch_rows), &mut |waiting| {
            std::iter::from_fn(|| cutter.next(waiting).transpose()).try_for_each(|it| send(it?))
        })?;
        while rest.rows > 2 * batch_rows
            && let Some(parts) = cutter.next(&mut rest)?
        {
            send(parts)?;
        }
        send(cutter.last(rest)?)?;
        notices.extend(log.notices(&layout, None));
        Ok(())
    };
    let (mut large_ids, mut of_the_run) = (LargeIds::default(), Vec::new());
    let compute = |Parts { mut batch, starts }| {
        large_ids = large_ids.replace_next(batch.columns.iter_mut().collect());
        let own = DatedTable::new(batch, &layout, &joined, &large_ids);
        let original = |id| large_ids.original(id);
        let outcome = split.execute(&Batch::from(&own.table).with_original_ids(&original), &starts);
        let tables = || Vec::from_iter([&own].into_iter().chain(&others.dated));
        let results = outcome.map_err(|error| locate(&tables(), error))?;
        // The breaches of rules are summed over the batches, so the last batch has them all.
        of_the_run.clone_from(&results.notices);
        Ok(Output::new(run, results, large_ids.clone(), own.kept))
    };
    threads::pipeline(read, compute, sink)?;
    split.finish().map_err(|error| DataError::from(error).in_file(&name))?;
    Ok(notices.into_iter().chain(others.notices.iter().cloned()).chain(of_the_run).collect())
}
