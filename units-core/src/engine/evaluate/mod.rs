//! Computes a program, phase by phase.

mod block_links;
mod block_persons;
mod block_phase;
mod blocks;
mod bounds;
mod columns;
mod copies;
mod derivative;
mod fault;
mod gather;
mod kept;
mod layout;
mod link_pass;
mod only;
mod phases;
mod pool;
mod rank;
mod reduce;
mod relatives;
mod rows;
mod selection;
mod slices;
mod slope;
mod sorted;
mod sparse;
mod task;
mod uniform;
mod values;

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub(super) use fault::{Fault, Problem};
pub(super) use rows::fold;
pub(super) use values::Values;

use self::{blocks::Blocks, link_pass::Rest, phases::Phases, pool::BufferPool};
use super::{
    Batch, Notice,
    machine::parallel::{self, TASK},
    program::{Op, Program, Slot},
};
use crate::model::declaration::Constant;

/// A callback that gets the amount of work done so far, and the total.
pub(super) type Progress<'a> = dyn Fn(u64, u64) + Send + Sync + 'a;

/// A callback that gets a notice which must not wait for the results.
pub(super) type Listener<'a> = dyn Fn(&Notice) + Send + Sync + 'a;

/// One execution of a program: the columns that it has computed so far.
pub(super) struct Evaluation<'a> {
    program: &'a Program<'a>,
    /// For each population, its number of rows.
    rows: Vec<usize>,
    /// For each population, the blocks that its rows are cut into.
    blocks: Vec<Blocks>,
    /// The links that stay within their row's block, so that steps can follow them block by block.
    enclosed: Vec<Slot>,
    /// For each slot, its whole column while that is kept.
    pub values: Vec<Values<'a>>,
    /// For each population, the row of the person being explained. `probed` gets that row's values.
    pub probes: Vec<Option<usize>>,
    pub probed: Vec<(Slot, Constant)>,
    pub progress: Option<&'a Progress<'a>>,
    /// The callback for notices, with the batch that knows the ids in them.
    pub listener: Option<(&'a Listener<'a>, &'a Batch<'a>)>,
    /// If the rows have been narrowed, the steps whose values were computed before that.
    given: Option<Vec<Slot>>,
    /// The work that is done and all the work, in rows times steps.
    work: (AtomicU64, AtomicU64),
    pool: BufferPool,
}

impl<'a> Evaluation<'a> {
    pub fn new(program: &'a Program<'a>, rows: Vec<usize>) -> Self {
        Self {
            program,
            blocks: rows.iter().map(|&rows| Blocks::even(rows)).collect(),
            enclosed: Vec::new(),
            rows,
            values: program.steps.iter().map(|_| Values::Nothing).collect(),
            probes: Vec::new(),
            probed: Vec::new(),
            progress: None,
            listener: None,
            given: None,
            work: Default::default(),
            pool: BufferPool::default(),
        }
    }

    /// Computes `kept` and `checks` from the columns in `values`, and leaves `kept` there.
    pub fn run(&mut self, kept: &[Slot], checks: &[Slot]) -> Result<(), Fault> {
        let program = self.program;
        if let Some(given) = self.given.clone() {
            let probe = |&slot: &Slot| {
                let row = (*self.probes.get(program.steps[slot].population)?)?;
                Some((slot, self.values[slot].get(row)?))
            };
            self.probed = given.iter().filter_map(probe).collect();
            let kept = [kept, &given].concat();
            return self.run_phases(&Phases::new(program, &kept, checks, &given, &[]));
        }
        let mut rest = Rest::all(kept, checks);
        self.expect(&rest);
        if self.probes.is_empty() {
            rest.late_links = rest.links_that_can_wait(program);
        }
        loop {
            self.run_link_pass(&mut rest, &[])?;
            if self.run_sorted(&rest) {
                return Ok(());
            }
            self.expect(&rest);
            match self.run_in_place(&rest) {
                Some(outcome) if outcome.is_ok() || rest.late_links.is_empty() => return outcome,
                // A step that has failed fails again, after the checks of all links.
                _ => rest.late_links.clear(),
            }
            self.expect(&rest);
        }
    }

    /// Computes the rest with the rows as they stand, unless the blocks cannot find the late links.
    fn run_in_place(&mut self, rest: &Rest<'_>) -> Option<Result<(), Fault>> {
        if !rest.late_links.is_empty() && !self.encloses_all(&rest.steps(self.program).0) {
            return None;
        }
        self.enclosed.extend(&rest.late_links);
        let Rest { kept, checks, given, .. } = rest;
        Some(self.run_phases(&Phases::new(self.program, kept, checks, given, &self.enclosed)))
    }

    /// Tells the progress how much work there is.
    fn expect(&mut self, rest: &Rest<'_>) {
        if self.progress.is_some() {
            let work = rest.steps(self.program).1.into_iter().map(|it| self.rows_of(it) as u64);
            *self.work.1.get_mut() = self.work.0.load(Relaxed) + work.sum::<u64>();
        }
    }

    fn run_phases(&mut self, phases: &Phases) -> Result<(), Fault> {
        for (number, phase) in phases.phases.iter().enumerate() {
            if number % 2 == 1 {
                self.run_columns(&phase.steps)?;
            } else {
                for population in 0..self.rows.len() {
                    let is_own = |slot: &Slot| self.program.steps[*slot].population == population;
                    let slots: Vec<Slot> = phase.steps.iter().copied().filter(is_own).collect();
                    if !slots.is_empty() {
                        self.run_blocks(&slots, &phases.is_kept)?;
                    }
                }
            }
            for &slot in &phase.frees {
                self.pool.keep(std::mem::replace(&mut self.values[slot], Values::Nothing));
            }
        }
        Ok(())
    }

    fn run_columns(&mut self, slots: &[Slot]) -> Result<(), Fault> {
        let compute = |slot| {
            let outcome = self.whole_columns(slot);
            self.advance(self.rows_of(slot));
            outcome
        };
        let is_large = self.rows.iter().any(|&rows| rows > TASK);
        let outcomes = parallel::map_if(is_large, slots.to_vec(), compute);
        for (&slot, outcome) in slots.iter().zip(outcomes) {
            self.values[slot] = outcome?;
            let probe = self.probes.get(self.program.steps[slot].population).copied().flatten();
            self.probed.extend(probe.and_then(|row| Some((slot, self.values[slot].get(row)?))));
        }
        Ok(())
    }

    fn rows_of(&self, slot: Slot) -> usize {
        self.rows[self.program.steps[slot].population]
    }

    /// A step's value, if it is the same for all rows.
    fn constant(&self, slot: Slot) -> Option<Constant> {
        match (&self.program.steps[slot].op, &self.values[slot]) {
            (Op::Mover(_), Values::Nothing) => Some(Constant::Flag(true)),
            _ => self.program.steps[slot].constant(),
        }
    }

    fn advance(&self, work: usize) {
        if let Some(report) = self.progress {
            report(
                self.work.0.fetch_add(work as u64, Relaxed) + work as u64,
                self.work.1.load(Relaxed),
            );
        }
    }
}
