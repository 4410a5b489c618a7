//! Settles once for a phase what each step does with a block, and where its values lie.

use std::collections::{BTreeSet, HashMap};

use super::{Evaluation, values::Values};
use crate::{
    engine::op::{Kind, Op, Program, Slot},
    model::{
        call::{Argument, Kernel},
        declaration::{Body, Constant, Operation},
    },
};

/// The steps of one phase and population. They name their values by positions in `places`.
pub(super) struct Layout<'a> {
    pub program: &'a Program<'a>,
    pub instructions: Vec<Instruction<'a>>,
    /// The kept results come first.
    pub places: Vec<Place<'a>>,
    /// The links that the steps follow.
    pub links: Vec<&'a [u32]>,
    /// The row whose values are recorded.
    pub probe: Option<usize>,
}

/// Where a block finds a step's values.
#[derive(Clone, Copy)]
pub(super) enum Place<'a> {
    /// The same for all blocks: a table, a repeated constant, or a column that links lead into.
    Fixed(Argument<'a>),
    /// Its rows of a whole column from an earlier phase.
    Column(Argument<'a>),
    /// Its rows of a whole column that is being written.
    Kept,
    /// A buffer that holds one block.
    Scratch(Kind),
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
    /// Its argument is the whole column, or the block's own rows if the links stay within it.
    Gather {
        links: &'a [u32],
        is_enclosed: bool,
        default: Option<Constant>,
    },
    /// An aggregate whose links stay within the block.
    Reduce {
        links: &'a [u32],
        operation: Operation,
    },
    BuiltIn,
}

struct Placer<'a> {
    evaluation: &'a Evaluation<'a>,
    constants: &'a HashMap<Slot, Values<'a>>,
    places: Vec<Place<'a>>,
    /// The place of each step that has one for now.
    placed: HashMap<Slot, usize>,
    /// The scratch buffers that nothing reads any more.
    free: Vec<usize>,
}

impl<'a> Layout<'a> {
    pub fn new(
        evaluation: &'a Evaluation<'a>,
        slots: &[Slot],
        kept: &[Slot],
        constants: &'a HashMap<Slot, Values<'a>>,
    ) -> Self {
        let program = evaluation.program;
        let readers = slots
            .iter()
            .flat_map(|&slot| program.steps[slot].arguments.iter().map(move |&it| (it, slot)));
        let last_reader: HashMap<Slot, Slot> = readers.collect();
        let places = vec![Place::Kept; kept.len()];
        let mut placer =
            Placer { evaluation, constants, places, placed: HashMap::new(), free: Vec::new() };
        let mut instructions = Vec::with_capacity(slots.len());
        for &slot in slots {
            let step = &program.steps[slot];
            let (action, arguments) = placer.action(slot, slots);
            let result = kept.binary_search(&slot).unwrap_or_else(|_| placer.scratch(step.kind));
            placer.placed.insert(slot, result);
            for done in step.arguments.iter().chain([&slot]) {
                if last_reader.get(done).is_none_or(|&reader| reader == slot) {
                    placer.release(*done);
                }
            }
            instructions.push(Instruction { slot, action, arguments, result });
        }
        let probe = evaluation.probes.get(program.steps[slots[0]].population).copied().flatten();
        let links: BTreeSet<_> = slots.iter().filter_map(|&it| program.steps[it].links()).collect();
        let links = links.into_iter().map(|it| &evaluation.values[it].links().rows[..]).collect();
        Self { program, instructions, places: placer.places, links, probe }
    }
}

impl<'a> Placer<'a> {
    /// What a step among the phase's `slots` does, and the places of its arguments.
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
                let places = self.places_of(arguments);
                let varies = places.iter().map(|&it| !matches!(self.places[it], Place::Fixed(_)));
                match has_when {
                    true => (Action::Conditional(kernel, varies.collect()), places),
                    false => (Action::Body(kernel), places),
                }
            }
            (Op::Gather, &[source, links, ref default @ ..]) => {
                let default = default.first().and_then(|&it| program.steps[it].constant());
                let is_enclosed = enclosed.contains(&links);
                let place = match is_enclosed {
                    true => self.place_of(source),
                    false => self.add(Place::Fixed(values[source].argument())),
                };
                let links = &values[links].links().rows;
                (Action::Gather { links, is_enclosed, default }, vec![place])
            }
            (&Op::Reduce(operation), &[links, ref rest @ ..]) => {
                let links = &values[links].links().rows;
                (Action::Reduce { links, operation }, self.places_of(rest))
            }
            (Op::Finite, &[target]) if is_own_body(target) => {
                (Action::FiniteAgain, self.places_of(&[target]))
            }
            (_, arguments) => (Action::BuiltIn, self.places_of(arguments)),
        }
    }

    fn places_of(&mut self, slots: &[Slot]) -> Vec<usize> {
        slots.iter().map(|&slot| self.place_of(slot)).collect()
    }

    fn place_of(&mut self, slot: Slot) -> usize {
        if let Some(&place) = self.placed.get(&slot) {
            return place;
        }
        let Evaluation { program, values, .. } = self.evaluation;
        let place = self.add(match (&program.steps[slot].op, self.constants.get(&slot)) {
            (Op::Table(position), _) => Place::Fixed(Argument::Table(&program.tables[*position])),
            (_, Some(block)) => Place::Fixed(block.argument().same()),
            _ => Place::Column(values[slot].argument()),
        });
        self.placed.insert(slot, place);
        place
    }

    /// The buffer that was freed last is the likeliest to be in the cache.
    fn scratch(&mut self, kind: Kind) -> usize {
        let fits = |&it: &usize| matches!(self.places[it], Place::Scratch(other) if other == kind);
        match self.free.iter().rposition(fits) {
            Some(position) => self.free.remove(position),
            None => self.add(Place::Scratch(kind)),
        }
    }

    fn release(&mut self, slot: Slot) {
        let place = self.placed.remove(&slot);
        self.free.extend(place.filter(|&it| matches!(self.places[it], Place::Scratch(_))));
    }

    fn add(&mut self, place: Place<'a>) -> usize {
        self.places.push(place);
        self.places.len() - 1
    }
}
