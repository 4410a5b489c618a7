//! From the targets to a program: which nodes are needed, at which dates, from which columns.

mod derivative;
mod groups;
mod lacks;
mod nodes;
mod reading;
mod source;
mod steps;
mod targets;
mod views;

use std::collections::HashMap;

pub(super) use reading::{Purpose, Reading, ReadingId};
pub(super) use source::Source;
pub(super) use targets::{Output, Plan};

use self::{
    reading::{Context, Hypothesis, Need},
    steps::{Site, Steps},
};
use super::op::{Kind, Op, Population, Slot};
use crate::{
    model::{Error, Key, Model},
    parameters::Catalog,
    vocabulary::Date,
};

/// A run's request, with its names checked.
pub(super) struct Request<'a> {
    pub model: &'a Model,
    pub date: Date,
    pub targets: Vec<Key>,
    /// As it was registered; `None` if the model has no currencies.
    pub currency: Option<&'a str>,
    pub reforms: Vec<&'a str>,
    /// The parameters after reform files and set values.
    pub catalog: Catalog,
    pub compare: bool,
    pub rounding: bool,
}

impl Request<'_> {
    /// The currency in unit tags.
    pub fn currency_name(&self) -> &str {
        self.currency.unwrap_or("currency")
    }

    /// A table's date as messages name it: not at all if it is the run's.
    pub fn shown(&self, date: Date) -> Option<Date> {
        (date != self.date).then_some(date)
    }
}

struct Planner<'a> {
    request: &'a Request<'a>,
    model: &'a Model,
    /// The tables, the run's own first. With none, every input is taken to be there.
    sources: &'a [Source],
    steps: Steps<'a>,
    readings: Vec<Reading>,
    done: HashMap<(Key, Context), ReadingId>,
    /// The readings that wait for the next one.
    path: Vec<(Key, Context)>,
    hypotheses: Vec<Hypothesis>,
    /// For each mover, its argument's address and what the argument is read under.
    movers: Vec<(usize, Date, Option<usize>)>,
}

/// Why a reading cannot be finished yet.
enum Stop {
    /// Another reading must be made first.
    First(Key, Context),
    Failed(Error),
}

impl<'a> Planner<'a> {
    fn new(request: &'a Request<'a>, sources: &'a [Source]) -> Self {
        Self {
            request,
            model: request.model,
            sources,
            steps: Steps::new(request.model),
            readings: Vec::new(),
            done: HashMap::with_capacity(256),
            path: Vec::new(),
            hypotheses: Vec::new(),
            movers: Vec::new(),
        }
    }

    /// Makes a reading and all that it needs.
    ///
    /// A reading that needs another is given up and made again after it. That keeps the stack
    /// flat however long a chain of formulas and shifts is.
    fn complete(&mut self, key: Key, context: Context) -> Result<ReadingId, Error> {
        if !self.done.contains_key(&(key, context)) {
            self.path.push((key, context));
        }
        while let Some(&(key, context)) = self.path.last() {
            let mut reading = Reading::new(key, context);
            match self.plan_node(&mut reading) {
                Ok(slot) => {
                    self.done.insert((key, context), self.readings.len());
                    self.readings.push(Reading { slot, ..reading });
                    self.path.pop();
                }
                Err(Stop::First(key, context)) => {
                    self.refuse_cycle(key, context)?;
                    self.path.push((key, context));
                }
                Err(Stop::Failed(error)) => return Err(error),
            }
        }
        Ok(self.done[&(key, context)])
    }

    /// The model's check takes one reform at a time, but two together can close a cycle.
    fn refuse_cycle(&self, key: Key, context: Context) -> Result<(), Error> {
        let again = |it: &(Key, Context)| it.0 == key && it.1.date == context.date;
        let visits: Vec<usize> = (0..self.path.len()).filter(|&it| again(&self.path[it])).collect();
        // Each turn of a cycle through a hypothesis adds another, so it never meets itself.
        let is_endless = visits.len() > self.model.nodes.len();
        let same = visits.iter().find(|&&it| self.path[it].1 == context);
        let Some(&start) = same.or(visits.last().filter(|_| is_endless)) else { return Ok(()) };
        let link = |&(key, context): &(Key, Context)| (key, self.in_force(key, context));
        let cycle: Vec<_> = self.path[start..].iter().map(link).collect();
        let when = format!("on {} under the run's reforms", context.date);
        Err(Error::Model(vec![self.model.describe_cycle(&cycle, &when)]))
    }

    /// A reading that has been made.
    fn read(&self, key: Key, context: Context) -> Result<ReadingId, Stop> {
        self.done.get(&(key, context)).copied().ok_or(Stop::First(key, context))
    }

    /// The values of a node that `reading` needs under its own context.
    fn need(&self, reading: &mut Reading, key: Key, purpose: Purpose) -> Result<Slot, Stop> {
        let needed = self.read(key, reading.context)?;
        reading.needs.push(Need { reading: needed, purpose });
        Ok(self.readings[needed].slot)
    }

    /// The table of a date.
    fn population_at(&self, date: Date) -> Option<Population> {
        self.sources.iter().position(|source| source.date == date)
    }

    /// A population's `p_id`, and the map from each to its row.
    fn persons(&mut self, population: Population) -> [Slot; 2] {
        let site = Site { population, about: Key::P_ID };
        let column = self.sources.get(population).and_then(Source::p_id);
        let op = column.map_or(Op::Absent(usize::MAX), Op::Column);
        let p_id = self.steps.add(op, Vec::new(), Kind::Whole, site);
        [p_id, self.steps.add(Op::Persons, vec![p_id], Kind::Other, site)]
    }
}
