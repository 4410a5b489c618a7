//! Gives each row the value of the row that it links to. Who links to nobody gets a default, or zero.

use std::hint::select_unpredictable;

use super::block_links::BlockLinks;
use crate::model::{
    call::{Argument, Output},
    declaration::Constant,
};

/// A way to follow links, whatever the type of the values.
pub(super) trait Follow {
    fn follow<T: Copy>(&self, values: &[T], nobody: T, output: &mut [T]);
}

/// Links into a whole column.
impl Follow for [u32] {
    fn follow<T: Copy>(&self, values: &[T], nobody: T, output: &mut [T]) {
        let Some(last) = values.len().checked_sub(1) else { return output.fill(nobody) };
        // Reading some row for nobody too leaves no branch to mispredict.
        for (result, &link) in output.iter_mut().zip(self) {
            let link = link as usize;
            *result = select_unpredictable(link <= last, values[link.min(last)], nobody);
        }
    }
}

/// Single rows, each with the row of the output that it goes to.
pub(super) struct Moves<'a> {
    pub from: &'a [u32],
    pub to: &'a [u32],
}

impl Follow for Moves<'_> {
    fn follow<T: Copy>(&self, values: &[T], _: T, output: &mut [T]) {
        for (&from, &to) in self.from.iter().zip(self.to) {
            output[to as usize] = values[from as usize];
        }
    }
}

impl Follow for BlockLinks {
    fn follow<T: Copy>(&self, values: &[T], nobody: T, output: &mut [T]) {
        if self.is_group {
            output.copy_from_slice(values)
        } else {
            output.fill(nobody)
        }
        self.pairs().for_each(|(row, link)| output[row] = values[link]);
    }
}

pub(super) fn gather(
    values: Argument<'_>,
    links: &(impl Follow + ?Sized),
    default: Option<Constant>,
    output: Output<'_>,
) {
    match (values, output) {
        (Argument::Floats(values), Output::Floats(output)) => {
            let nobody = if let Some(Constant::Float(it)) = default { it } else { 0.0 };
            links.follow(values, nobody, output)
        }
        (Argument::Wholes(values), Output::Wholes(output)) => {
            let nobody = if let Some(Constant::Whole(it)) = default { it } else { 0 };
            links.follow(values, nobody, output)
        }
        (Argument::Flags(values), Output::Flags(output)) => {
            links.follow(values, default == Some(Constant::Flag(true)), output)
        }
        _ => unreachable!("a gathered column keeps its type"),
    }
}

/// Like [`gather`] for a group, in the place of the values.
pub(super) fn spread(links: &BlockLinks, values: Output<'_>) {
    fn copy<T: Copy>(links: &BlockLinks, values: &mut [T]) {
        links.pairs().for_each(|(row, first)| values[row] = values[first]);
    }
    match values {
        Output::Floats(values) => copy(links, values),
        Output::Wholes(values) => copy(links, values),
        Output::Flags(values) => copy(links, values),
    }
}
