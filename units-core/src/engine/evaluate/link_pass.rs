//! The first pass of an evaluation computes only the links between rows (groups and pointers).
//! They decide where the rows can be cut into blocks without parting a family.
//!
//! Links that formulas make, like the tax unit from the spouse's pointer, nearly always stay within
//! the families that the data's own links make. They can then wait, and each block finds its own.

use super::{Evaluation, Fault, blocks::Blocks, blocks::NEAR, phases::Phases};
use crate::engine::program::{Granularity, Op, Program, Slot, StepKind};

/// What is left to compute.
#[derive(Clone)]
pub(super) struct Rest<'a> {
    pub kept: &'a [Slot],
    pub checks: Vec<Slot>,
    /// The steps that have been computed.
    pub given: Vec<Slot>,
    /// The links that each block is to find for itself.
    pub late_links: Vec<Slot>,
}

impl<'a> Rest<'a> {
    pub fn all(kept: &'a [Slot], checks: &[Slot]) -> Self {
        Self { kept, checks: checks.to_vec(), given: Vec::new(), late_links: Vec::new() }
    }

    /// The steps whose values are there and read, and those to compute. Both are in order.
    pub fn steps(&self, program: &Program<'_>) -> (Vec<Slot>, Vec<Slot>) {
        let is_given = program.flags(&self.given);
        let is_there = |slot: Slot| {
            is_given[slot] || program.steps[slot].op.granularity() == Granularity::Leaf
        };
        let needed = program.needed_by(&[self.kept, &self.checks].concat(), is_there);
        needed.iter().partition(|&&slot| is_there(slot))
    }

    /// The links that formulas make, if all steps can then run block by block.
    pub fn links_that_can_wait(&self, program: &Program<'_>) -> Vec<Slot> {
        let mut late = Vec::new();
        for slot in self.steps(program).1 {
            let step = &program.steps[slot];
            let source = || &program.uncopied(step.arguments[0]).op;
            let runs_in_blocks = match step.op {
                Op::Persons => true,
                Op::Pointers | Op::Groups if source().granularity() == Granularity::Leaf => true,
                // Any other ids could be the same in two blocks, and neither would notice.
                Op::Groups if *source() != Op::Connect => false,
                Op::Pointers | Op::Groups => {
                    late.push(slot);
                    !self.kept.contains(&slot)
                }
                _ => step.op.granularity() == Granularity::Rows || !step.links().is_empty(),
            };
            if !runs_in_blocks || step.population != 0 {
                return Vec::new();
            }
        }
        late
    }
}

impl Evaluation<'_> {
    /// Computes all links but the late ones, and the steps in `also`. It checks what these are made
    /// from, and cuts the blocks.
    pub(super) fn run_link_pass(
        &mut self,
        rest: &mut Rest<'_>,
        also: &[Slot],
    ) -> Result<(), Fault> {
        let (program, steps) = (self.program, &self.program.steps);
        let (there, needed) = rest.steps(program);
        let is_link = |slot: &Slot| steps[*slot].kind == StepKind::Links;
        let links = there.iter().chain(&needed).copied().filter(is_link);
        let links: Vec<Slot> = links.filter(|it| !rest.late_links.contains(it)).collect();
        let persons = needed.iter().copied().filter(|&slot| steps[slot].op == Op::Persons);
        let roots: Vec<Slot> = persons.chain(links.iter().chain(also).copied()).collect();
        let is_early =
            program.flags(&[program.needed_by(&roots, |_| false), rest.given.clone()].concat());

        let (checks, later_checks): (Vec<Slot>, _) = rest.checks.iter().partition(|&&slot| {
            let reads_early = || steps[slot].arguments.iter().all(|&it| is_early[it]);
            is_early[slot] || (steps[slot].kind == StepKind::Other && reads_early())
        });
        let is_check = program.flags(&checks);
        let later = needed.iter().filter(|&&slot| !is_early[slot] && !is_check[slot]);
        let read = later.flat_map(|&slot| &steps[slot].arguments).chain(rest.kept).chain(&links);
        let is_computed =
            |&slot: &Slot| is_early[slot] && steps[slot].op.granularity() != Granularity::Leaf;
        let mut kept: Vec<Slot> = read.copied().filter(is_computed).collect();
        kept.sort_unstable();
        kept.dedup();

        self.run_phases(&Phases::new(program, &kept, &checks, &rest.given, &[]))?;
        (rest.checks, rest.given) = (later_checks, kept);
        self.enclose(&links);
        Ok(())
    }

    /// Cuts each population between its families, if some of the links stay near their rows.
    pub(super) fn enclose(&mut self, links: &[Slot]) {
        self.enclosed.clear();
        for (population, &rows) in self.rows.iter().enumerate() {
            let is_near = |&slot: &Slot| {
                let step = &self.program.steps[slot];
                step.population == population
                    && !matches!(step.op, Op::MatchById { .. })
                    && self.values[slot].links().reach <= NEAR
            };
            let near: Vec<Slot> = links.iter().copied().filter(is_near).collect();
            let values: Vec<_> = near.iter().map(|&slot| self.values[slot].links()).collect();
            if let Some(blocks) = Blocks::enclosing(rows, &values) {
                self.blocks[population] = blocks;
                self.enclosed.extend(near);
            }
        }
    }

    /// Whether all links among some steps that have been computed stay within their blocks.
    pub(super) fn encloses_all(&self, slots: &[Slot]) -> bool {
        let is_link = |slot: &&Slot| self.program.steps[**slot].kind == StepKind::Links;
        slots.iter().filter(is_link).all(|it| self.enclosed.contains(it))
    }
}
