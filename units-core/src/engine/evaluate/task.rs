//! One thread's work in a phase: each of its blocks, step by step.

use std::ops::Range;

use super::{
    Fault,
    block_links::{BlockLinks, connect},
    block_persons::BlockPersons,
    blocks::{LONGEST, Task},
    gather::{gather, spread},
    kept::KeptPart,
    layout::{Action, Instruction, Layout, Location},
    rank, reduce,
    rows::{self, RowFault},
    slices::SLACK,
    sparse::SparseRows,
    uniform,
    values::Values,
};
use crate::{
    engine::{
        ids::NOBODY,
        machine::parallel::position,
        machine::prefetch::{Prefetcher, addresses},
        program::{Op, Slot, Step},
    },
    model::{
        call::{Argument, Output},
        declaration::Constant,
    },
};

/// A location's values for the block at hand. They may go on beyond the block's last row.
enum Buffer<'a> {
    Read(Argument<'a>),
    Written(Output<'a>),
}

impl Buffer<'_> {
    #[inline(always)]
    fn argument(&self) -> Argument<'_> {
        match self {
            Self::Read(values) => *values,
            Self::Written(values) => values.written(),
        }
    }
}

/// What the steps of a task share.
struct Worker<'a> {
    layout: &'a Layout<'a>,
    block: Range<usize>,
    links: &'a mut [BlockLinks],
    persons: &'a mut BlockPersons,
    sparse: &'a mut SparseRows,
    /// Whether a body has given an infinite result.
    met_infinity: bool,
}

/// A thread's memory for one block, which serves task after task.
pub(super) struct Scratch {
    buffers: Vec<Values<'static>>,
    links: Vec<BlockLinks>,
    persons: BlockPersons,
    sparse: SparseRows,
}

impl Layout<'_> {
    /// Room for the blocks of a population with so many rows.
    pub fn scratch(&self, rows: usize) -> Scratch {
        let buffer = |location: &Location<'_>| match *location {
            Location::Scratch(kind) => Values::zeros(kind, rows.min(LONGEST) + SLACK),
            _ => Values::Nothing,
        };
        Scratch {
            buffers: self.locations.iter().map(buffer).collect(),
            links: self.links.iter().map(|it| BlockLinks::new(it.is_group)).collect(),
            persons: BlockPersons::new(),
            sparse: SparseRows::new(),
        }
    }

    /// Fills the task's parts of the kept columns. It returns the values in the probed row.
    pub fn run(
        &self,
        task: Task<'_>,
        mut kept: Vec<KeptPart<'_>>,
        Scratch { buffers, links, persons, sparse }: &mut Scratch,
    ) -> Result<Vec<(Slot, Constant)>, Fault> {
        let buffers =
            self.locations.iter().zip(buffers).map(|(location, scratch)| match *location {
                Location::Fixed(values) | Location::Column(values) => Buffer::Read(values),
                Location::Kept => Buffer::Written(Output::Flags(&mut [])),
                Location::Scratch(_) => Buffer::Written(scratch.output().aligned()),
            });
        let mut buffers: Vec<_> = buffers.collect();
        let columns =
            self.locations.iter().enumerate().filter_map(|(position, location)| match *location {
                Location::Column(values) => Some((position, values)),
                _ => None,
            });
        let columns: Vec<_> = columns.collect();

        let mut worker =
            Worker { layout: self, block: 0..0, links, persons, sparse, met_infinity: false };
        let mut ahead = Prefetcher::default();
        let (mut probed, mut room) = (Vec::new(), Vec::new());
        for block in task.blocks() {
            for &(position, values) in &columns {
                buffers[position] = Buffer::Read(values.rows(block.clone()));
            }
            for (buffer, rest) in buffers.iter_mut().zip(&mut kept) {
                *buffer = Buffer::Written(rest.split_off(block.len()).zeroed());
            }
            let next = block.end..task.rows().end.min(block.end + block.len());
            let wanted = (columns.iter().map(|(_, values)| values.rows(next.clone()).addresses()))
                .chain(self.links.iter().filter_map(|it| Some(addresses(&it.whole?[next.clone()]))))
                .chain(kept.iter().map(|rest| rest.addresses(next.len())));
            ahead.plan(wanted, self.instructions.len());
            let probe = self.probe.filter(|row| block.contains(row)).map(|row| row - block.start);
            for (links, enclosed) in worker.links.iter_mut().zip(&self.links) {
                if let Some(whole) = enclosed.whole {
                    links.take(&whole[block.clone()], block.start);
                }
            }
            worker.block = block;
            for instruction in &self.instructions {
                ahead.ask_for_portion();
                let taken = Buffer::Read(Argument::Flags(&[]));
                let Buffer::Written(mut result) =
                    std::mem::replace(&mut buffers[instruction.result], taken)
                else {
                    unreachable!("a result goes to a buffer that is written");
                };
                let mut arguments = reuse(room);
                for &location in &instruction.arguments {
                    arguments.push(buffers[location].argument());
                }
                let output = result.rows(0..worker.block.len());
                let outcome = worker.compute(instruction, &mut arguments, output);
                outcome.map_err(|fault| worker.fault(instruction, fault))?;
                room = reuse(arguments);
                if let Some(row) = probe {
                    probed.push((instruction.slot, result.written().get(row)));
                }
                buffers[instruction.result] = Buffer::Written(result);
            }
        }
        Ok(probed)
    }
}

impl Worker<'_> {
    #[inline(always)]
    fn compute(
        &mut self,
        instruction: &Instruction<'_>,
        arguments: &mut [Argument<'_>],
        mut output: Output<'_>,
    ) -> Result<(), RowFault> {
        let kernel = match &instruction.action {
            Action::Body(kernel) => *kernel,
            Action::Conditional(kernel, varies) => {
                if self.sparse.compute(*kernel, arguments, varies, output.rows(0..self.block.len()))
                {
                    return Ok(());
                }
                *kernel
            }
            Action::FiniteAgain if !self.met_infinity => return Ok(()),
            _ => return self.built_in(instruction, arguments, output),
        };
        self.met_infinity |= !rows::body(kernel, arguments, output)?;
        Ok(())
    }

    #[inline(never)]
    fn built_in(
        &mut self,
        instruction: &Instruction<'_>,
        arguments: &mut [Argument<'_>],
        output: Output<'_>,
    ) -> Result<(), RowFault> {
        let (program, block) = (self.layout.program, self.block.clone());
        let step = &program.steps[instruction.slot];
        if !matches!(instruction.action, Action::Fetch { .. }) {
            arguments.iter_mut().for_each(|values| *values = values.rows(0..block.len()));
        }
        match (&instruction.action, &*arguments, output) {
            (&Action::Fetch { links, default }, &[column], output) => {
                gather(column, &links[block.clone()], default, output);
                self.refuse_nobody(step, &links[block])?;
            }
            (&Action::Follow(links), _, output) => {
                self.follow(instruction.slot, &self.links[links], arguments, output)?;
            }
            (&Action::Spread(links), _, values) => spread(&self.links[links], values),
            (Action::Connect(links), [Argument::Wholes(p_id)], Output::Wholes(ids)) => {
                connect(p_id, links.iter().map(|&it| &self.links[it]), ids);
            }
            (&Action::FindLinks(links), [Argument::Wholes(wanted), Argument::Wholes(p_id)], _) => {
                if !self.links[links].find(self.persons, p_id, block.start, wanted) {
                    // Nobody reads this: the evaluation starts again, with links for all rows.
                    return Err((0, "a link leads out of its block".to_owned().into()));
                }
            }
            (_, _, output) => rows::built_in(program, step, arguments, output)?,
        }
        Ok(())
    }

    fn follow(
        &self,
        slot: Slot,
        links: &BlockLinks,
        arguments: &[Argument<'_>],
        output: Output<'_>,
    ) -> Result<(), RowFault> {
        let (program, step) = (self.layout.program, &self.layout.program.steps[slot]);
        match (&step.op, arguments) {
            (Op::Gather, &[values]) => {
                gather(values, links, program.default_of(step), output);
                self.refuse_nobody(step, &links.rows)
            }
            (&Op::Reduce(operation), _) => reduce::part(operation, links, arguments, output),
            (&Op::Rank(order), _) => {
                rank::part(order, &links.rows, 0..links.rows.len(), arguments, output);
                Ok(())
            }
            (_, &[values, _]) if uniform::holds(values, links) => Ok(()),
            (_, &[values, Argument::Wholes(ids)]) => {
                uniform::check(program, slot, values, &links.rows, ids)
            }
            (op, _) => unreachable!("{op:?} follows no links"),
        }
    }

    /// Fails if a join has no default, and a row links to nobody. No member of a group does.
    fn refuse_nobody(&self, gather: &Step, links: &[u32]) -> Result<(), RowFault> {
        let program = self.layout.program;
        let &[_, pointer] = &gather.arguments[..] else { return Ok(()) };
        let may_be_lost = program.steps[pointer].op != Op::Groups;
        let lost = may_be_lost.then(|| position(links, |row| row == NOBODY));
        lost.flatten().map_or(Ok(()), |row| {
            let pointer = program.name(pointer);
            Err((
                row,
                format!("`{pointer}` points to nobody, and the join has no `default`").into(),
            ))
        })
    }

    #[cold]
    fn fault(&self, instruction: &Instruction<'_>, (row, cause): RowFault) -> Fault {
        let (slot, start) = (instruction.slot, self.block.start);
        let other_row = match (&instruction.action, &self.layout.program.steps[slot].op) {
            (&Action::Follow(links), Op::Uniform(_) | Op::Nested) => {
                Some(start + self.links[links].rows[row] as usize)
            }
            _ => None,
        };
        Fault { other_row, ..Fault::new(slot, start + row, cause) }
    }
}

/// An empty list in the same allocation, free of what the old one borrowed.
#[inline(always)]
fn reuse<'b>(mut list: Vec<Argument<'_>>) -> Vec<Argument<'b>> {
    list.clear();
    list.into_iter().map(|_| Argument::Flags(&[])).collect()
}
