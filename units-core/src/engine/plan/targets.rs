//! The whole plan of a run: its results, its checks and the readings that they need.

use super::{
    Planner, Request, Site, Source,
    reading::{Context, Reading, ReadingId},
};
use crate::{
    engine::op::{Grain, Kind, Op, Program, Slot},
    model::{
        Error, Key,
        declaration::{Constant, ValueType},
    },
    vocabulary::Unit,
};

pub(in crate::engine) struct Plan<'a> {
    pub program: Program<'a>,
    pub readings: Vec<Reading>,
    /// The reading of each target, under the reforms.
    pub targets: Vec<ReadingId>,
    /// The readings that the results and the checks need, each after those that it needs.
    pub live: Vec<ReadingId>,
    /// The results after `p_id`.
    pub outputs: Vec<Output>,
    pub checks: Vec<Slot>,
}

/// A column of the results.
pub(in crate::engine) struct Output {
    pub name: String,
    pub unit: Unit,
    pub value_type: ValueType,
    pub slot: Slot,
}

impl<'a> Plan<'a> {
    /// Plans a request on these tables; with none, as if every input were there.
    pub fn new(request: &'a Request<'a>, sources: &'a [Source]) -> Result<Self, Error> {
        let mut planner = Planner::new(request, sources);
        let context =
            Context { date: request.date, population: 0, reformed: true, hypothesis: None };
        let (mut targets, mut baselines) = (Vec::new(), Vec::new());
        for &key in &request.targets {
            targets.push(planner.complete(key, context)?);
            if request.compare {
                baselines.push(planner.complete(key, Context { reformed: false, ..context })?);
            }
        }
        let mut roots = [&targets[..], &baselines].concat();
        planner.refuse_lacks(&roots)?;

        let [_, persons] = planner.persons(0);
        let mut checks = vec![persons];
        planner.add_checks(&mut roots, &mut checks)?;
        let mut outputs = Vec::new();
        for (position, &key) in request.targets.iter().enumerate() {
            if key == Key::P_ID {
                continue;
            }
            let slot = planner.readings[targets[position]].slot;
            outputs.push(planner.output(key, "", slot, &mut checks));
            if let Some(&baseline) = baselines.get(position) {
                let baseline = planner.readings[baseline].slot;
                outputs.push(planner.output(key, "__baseline", baseline, &mut checks));
                outputs.push(planner.change(key, slot, baseline, &mut checks));
            }
        }
        let live = needed_by(&planner.readings, &roots);
        let Planner { steps, readings, .. } = planner;
        Ok(Self { program: steps.program, readings, targets, live, outputs, checks })
    }

    pub fn live(&self) -> impl Iterator<Item = &Reading> {
        self.live.iter().map(|&id| &self.readings[id])
    }

    /// The readings that the targets need under the reforms, each after those that it needs.
    pub fn of_targets(&self) -> Vec<ReadingId> {
        needed_by(&self.readings, &self.targets)
    }
}

/// The readings that the roots need, in order.
pub(super) fn needed_by(readings: &[Reading], roots: &[ReadingId]) -> Vec<ReadingId> {
    let mut needed = vec![false; readings.len()];
    roots.iter().for_each(|&root| needed[root] = true);
    for (id, reading) in readings.iter().enumerate().rev() {
        if needed[id] {
            reading.needs.iter().for_each(|need| needed[need.reading] = true);
        }
    }
    (0..readings.len()).filter(|&id| needed[id]).collect()
}

impl Planner<'_> {
    /// Adds the checks of all that the roots need, and as roots the ids that those checks need.
    fn add_checks(
        &mut self,
        roots: &mut Vec<ReadingId>,
        checks: &mut Vec<Slot>,
    ) -> Result<(), Error> {
        let mut checked = 0;
        while checked < roots.len() && !self.sources.is_empty() {
            let needed = needed_by(&self.readings, &roots[checked..]);
            checked = roots.len();
            for id in needed {
                checks.append(&mut self.readings[id].checks);
                let context = self.readings[id].context;
                for uniform in std::mem::take(&mut self.readings[id].uniform) {
                    let step = &self.steps[uniform.values];
                    let Some(key) = self.model.group_id(uniform.group) else { continue };
                    if step.is_shared() || !step.movers.is_empty() {
                        continue;
                    }
                    // The data's own groups are those that its columns must fit.
                    let hypothesis = uniform.taker.and(context.hypothesis);
                    let ids = self.complete(key, Context { hypothesis, ..context })?;
                    let for_ids = needed_by(&self.readings, &[ids]);
                    if for_ids.iter().any(|&it| self.readings[it].lack.is_some()) {
                        continue;
                    }
                    if !roots.contains(&ids) {
                        roots.push(ids);
                    }
                    let site = Site { population: context.population, about: key };
                    let [links, ids] = self.grouping_by(self.readings[ids].slot, site);
                    let (op, arguments) =
                        (Op::Uniform(uniform.taker), vec![uniform.values, links, ids]);
                    let site = Site { about: uniform.of, ..site };
                    checks.push(self.steps.add(op, arguments, Kind::Other, site));
                }
            }
        }
        Ok(())
    }

    fn output(&mut self, key: Key, suffix: &str, mut slot: Slot, checks: &mut Vec<Slot>) -> Output {
        let site = Site { population: 0, about: key };
        let (unit, declared) = self.model.column_type(key).unwrap_or((Unit::ONE, ValueType::Float));
        if self.steps[slot].op.grain() == Grain::Leaf {
            slot = self.steps.copy(slot, site);
        }
        // A column or a reform may give fractions to a parameter that had none.
        let value_type = match (self.steps[slot].kind, declared) {
            (Kind::Whole, ValueType::Category(_)) => declared,
            (Kind::Whole, _) => ValueType::Whole,
            (Kind::Flag, _) => ValueType::Flag,
            _ => {
                checks.push(self.steps.add(Op::Finite, vec![slot], Kind::Other, site));
                ValueType::Float
            }
        };
        Output { name: self.model.name(key) + suffix, unit, value_type, slot }
    }

    fn change(
        &mut self,
        key: Key,
        reformed: Slot,
        baseline: Slot,
        checks: &mut Vec<Slot>,
    ) -> Output {
        let site = Site { population: 0, about: key };
        let mut change = match self.steps[reformed].kind {
            _ if reformed != baseline => self.steps.difference(reformed, baseline, site),
            // A target is checked to be finite, so it is zero less itself.
            Kind::Float => self.steps.constant(Constant::Float(0.0)),
            _ => self.steps.constant(Constant::Whole(0)),
        };
        if let Some((_, ValueType::Category(_))) = self.model.column_type(key) {
            change = self.steps.cast(change, Kind::Flag, site);
        }
        let output = self.output(key, "__change", change, checks);
        // The difference of two calendar points is a duration.
        Output { unit: output.unit.divided_by(Unit::ONE), ..output }
    }
}
