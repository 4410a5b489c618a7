//! Settles once for a phase what each step does with a block, and where its values lie.

use foldhash::HashMap;

use super::{Evaluation, values::Values};
use crate::{
    engine::program::{Op, Program, Slot, StepKind},
    model::{
        call::{Argument, Kernel},
        declaration::{Body, Constant},
    },
};

/// The steps of one phase and population. They name their values by positions in `locations`.
pub(super) struct Layout<'a> {
    pub program: &'a Program<'a>,
    pub instructions: Vec<Instruction<'a>>,
    /// The kept results come first.
    pub locations: Vec<Location<'a>>,
    pub links: Vec<EnclosedLinks<'a>>,
    /// The row whose values are recorded.
    pub probe: Option<usize>,
}

/// Where a block finds a step's values.
#[derive(Clone, Copy)]
pub(super) enum Location<'a> {
    /// The same for all blocks: a table, a repeated constant, or a column that links lead into.
    Fixed(Argument<'a>),
    /// Its rows of a whole column from an earlier phase.
    Column(Argument<'a>),
    /// Its rows of a whole column that is being written.
    Kept,
    /// A buffer that holds one block.
    Scratch(StepKind),
}

pub(super) struct Instruction<'a> {
    pub slot: Slot,
    pub action: Action<'a>,
    pub arguments: Vec<usize>,
    pub result: usize,
}

pub(super) enum Action<'a> {
    Body(Kernel),
    /// A body with `when`, and which of its arguments differ between rows.
    Conditional(Kernel, Vec<bool>),
    /// The check of a target that a body of this phase computes, and so has looked at already.
    FiniteAgain,
    /// A gather from a whole column, whose links may lead anywhere.
    Fetch {
        links: &'a [u32],
        default: Option<Constant>,
    },
    /// A step that follows links within the block, named by their position in [`Layout::links`].
    Follow(usize),
    /// A gather within groups whose argument is in the result's buffer, and read by no other step.
    Spread(usize),
    /// [`Op::Connect`] with these links.
    Connect(Vec<usize>),
    /// Finds these links from the block's pointers or ids, and its `p_id`.
    FindLinks(usize),
    BuiltIn,
}

/// Links that stay within each block.
pub(super) struct EnclosedLinks<'a> {
    slot: Slot,
    pub is_group: bool,
    /// Those of all rows, unless each block finds its own.
    pub whole: Option<&'a [u32]>,
}

struct Locator<'a> {
    evaluation: &'a Evaluation<'a>,
    constants: &'a HashMap<Slot, Values<'a>>,
    locations: Vec<Location<'a>>,
    /// For each step, the location of its values while they are still needed.
    located: Vec<Option<usize>>,
    /// The scratch buffers that nothing reads any more.
    free: Vec<usize>,
    links: Vec<EnclosedLinks<'a>>,
}

impl<'a> Layout<'a> {
    pub fn new(
        evaluation: &'a Evaluation<'a>,
        slots: &[Slot],
        kept: &[Slot],
        constants: &'a HashMap<Slot, Values<'a>>,
    ) -> Self {
        let program = evaluation.program;
        let count = slots[slots.len() - 1] + 1;
        let mut last_reader: Vec<Slot> = (0..count).collect();
        for &slot in slots {
            program.steps[slot].arguments.iter().for_each(|&it| last_reader[it] = slot);
        }
        let locations = vec![Location::Kept; kept.len()];
        let mut locator = Locator {
            evaluation,
            constants,
            locations,
            located: vec![None; count],
            free: Vec::new(),
            links: Vec::new(),
        };
        let mut instructions = Vec::with_capacity(slots.len());
        for &slot in slots {
            let step = &program.steps[slot];
            let (mut action, mut arguments) = locator.action(slot, slots);
            let result = match (kept.binary_search(&slot), &action) {
                (Ok(position), _) => position,
                (_, &Action::Follow(links))
                    if step.op == Op::Gather
                        && locator.links[links].is_group
                        && last_reader[step.arguments[0]] == slot
                        && matches!(locator.locations[arguments[0]], Location::Scratch(_)) =>
                {
                    (action, locator.located[step.arguments[0]]) = (Action::Spread(links), None);
                    arguments.remove(0)
                }
                _ => locator.scratch(step.kind),
            };
            locator.located[slot] = Some(result);
            for done in step.arguments.iter().chain([&slot]) {
                if last_reader[*done] == slot {
                    locator.release(*done);
                }
            }
            instructions.push(Instruction { slot, action, arguments, result });
        }
        let probe = evaluation.probes.get(program.steps[slots[0]].population).copied().flatten();
        Self { program, instructions, locations: locator.locations, links: locator.links, probe }
    }
}

impl<'a> Locator<'a> {
    /// What a step among the phase's `slots` does, and the locations of its arguments.
    fn action(&mut self, slot: Slot, slots: &[Slot]) -> (Action<'a>, Vec<usize>) {
        let Evaluation { program, values, enclosed, .. } = self.evaluation;
        let step = &program.steps[slot];
        let is_own_body = |it: Slot| {
            matches!(program.steps[it].op, Op::Body(_)) && slots.binary_search(&it).is_ok()
        };
        match (&step.op, &step.arguments[..]) {
            (Op::Body(compiled), arguments) => {
                let formula = compiled.0.formula().map(|it| (it.body, it.when.is_some()));
                let Some((Body::Rows(kernel), has_when)) = formula else {
                    unreachable!("the plan looked at the body");
                };
                let locations = self.locations_of(arguments);
                let varies =
                    locations.iter().map(|&it| !matches!(self.locations[it], Location::Fixed(_)));
                match has_when {
                    true => (Action::Conditional(kernel, varies.collect()), locations),
                    false => (Action::Body(kernel), locations),
                }
            }
            (Op::Gather, &[source, links, ..]) if !enclosed.contains(&links) => {
                let (links, default) = (&values[links].links().rows, program.default_of(step));
                let column = self.add(Location::Fixed(values[source].argument()));
                (Action::Fetch { links, default }, vec![column])
            }
            (Op::Gather, &[source, links, ..]) => {
                (Action::Follow(self.links_of(links)), self.locations_of(&[source]))
            }
            (Op::Reduce(_) | Op::Rank(_), &[links, ref rest @ ..]) => {
                (Action::Follow(self.links_of(links)), self.locations_of(rest))
            }
            (Op::Uniform(_) | Op::Nested, &[checked, links, ids]) => {
                (Action::Follow(self.links_of(links)), self.locations_of(&[checked, ids]))
            }
            (Op::Connect, &[p_id, ref links @ ..]) => {
                let links = links.iter().map(|&it| self.links_of(it)).collect();
                (Action::Connect(links), self.locations_of(&[p_id]))
            }
            (Op::Pointers | Op::Groups, &[wanted, ref rest @ ..]) => {
                // A group's ids are those of persons, whom the step that connected them knows.
                let p_id = rest.first().unwrap_or_else(|| &program.uncopied(wanted).arguments[0]);
                self.links.push(EnclosedLinks {
                    slot,
                    is_group: step.op == Op::Groups,
                    whole: None,
                });
                (Action::FindLinks(self.links.len() - 1), self.locations_of(&[wanted, *p_id]))
            }
            (Op::Finite, &[target]) if is_own_body(target) => {
                (Action::FiniteAgain, self.locations_of(&[target]))
            }
            (_, arguments) => (Action::BuiltIn, self.locations_of(arguments)),
        }
    }

    fn links_of(&mut self, slot: Slot) -> usize {
        self.links.iter().position(|it| it.slot == slot).unwrap_or_else(|| {
            let Evaluation { program, values, .. } = self.evaluation;
            let (is_group, whole) = (program.steps[slot].op == Op::Groups, values[slot].links());
            self.links.push(EnclosedLinks { slot, is_group, whole: Some(&whole.rows) });
            self.links.len() - 1
        })
    }

    fn locations_of(&mut self, slots: &[Slot]) -> Vec<usize> {
        slots.iter().map(|&slot| self.location_of(slot)).collect()
    }

    fn location_of(&mut self, slot: Slot) -> usize {
        if let Some(location) = self.located[slot] {
            return location;
        }
        let Evaluation { program, values, .. } = self.evaluation;
        let location = self.add(match (&program.steps[slot].op, self.constants.get(&slot)) {
            (Op::Parameter(position), _) => {
                Location::Fixed(Argument::Table(&program.parameters[*position]))
            }
            (_, Some(block)) => Location::Fixed(block.argument().same()),
            _ => Location::Column(values[slot].argument()),
        });
        self.located[slot] = Some(location);
        location
    }

    /// The buffer that was freed last is the likeliest to be in the cache.
    fn scratch(&mut self, kind: StepKind) -> usize {
        let fits =
            |&it: &usize| matches!(self.locations[it], Location::Scratch(other) if other == kind);
        match self.free.iter().rposition(fits) {
            Some(position) => self.free.remove(position),
            None => self.add(Location::Scratch(kind)),
        }
    }

    fn release(&mut self, slot: Slot) {
        let location = self.located[slot].take();
        self.free.extend(location.filter(|&it| matches!(self.locations[it], Location::Scratch(_))));
    }

    fn add(&mut self, location: Location<'a>) -> usize {
        self.locations.push(location);
        self.locations.len() - 1
    }
}
