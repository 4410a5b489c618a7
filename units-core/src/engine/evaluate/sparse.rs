//! A formula whose `when` holds for few rows of a block is computed for those alone.

use super::selection::{self, Selection};
use crate::{
    engine::machine::catch::catch,
    engine::machine::parallel::widest,
    model::call::{Argument, Kernel, Output},
};

/// Beyond one row in so many, copying them costs more than it saves a short formula.
const RARE: usize = 8;

/// The rows are filled up to a multiple of the widest vector, which leaves none to a slower loop.
const LANES: usize = 8;

/// Room for the arguments and results of the few rows.
pub(super) struct SparseRows {
    selection: Selection,
    rows: Vec<u16>,
    arguments: Buffers,
    results: Buffers,
}

#[derive(Default)]
struct Buffers {
    floats: Vec<f64>,
    wholes: Vec<i64>,
    flags: Vec<bool>,
}

impl SparseRows {
    pub fn new() -> Self {
        let (arguments, results) = Default::default();
        Self { selection: Selection::new(), rows: Vec::new(), arguments, results }
    }

    /// Whether it has filled the output with finite values. If not, the whole block must be run.
    ///
    /// The last argument is the condition. `varies` tells which arguments differ between rows.
    pub fn compute(
        &mut self,
        kernel: Kernel,
        arguments: &[Argument<'_>],
        varies: &[bool],
        output: Output<'_>,
    ) -> bool {
        let Some(Argument::Flags(condition)) = arguments.last() else { return false };
        let condition = &condition[..output.len()];
        let is_rare = widest(
            #[inline(always)]
            || {
                let is_rare = selection::count(condition) * RARE <= condition.len();
                if is_rare {
                    self.rows.clear();
                    self.rows.extend_from_slice(self.selection.of(condition));
                }
                is_rare
            },
        );
        if !is_rare {
            return false;
        }
        if let Some(&last) = self.rows.last() {
            self.rows.resize(self.rows.len().next_multiple_of(LANES), last);
        }
        let (rows, results) = (&self.rows[..], &mut self.results);
        let arguments = self.arguments.pick(arguments, varies, rows);
        let run = |output: Output<'_>| {
            rows.is_empty() || catch(|| kernel(&arguments, output)) == Ok(false)
        };
        match output {
            Output::Floats(all) => {
                spread(&mut results.floats, rows, all, |it| run(Output::Floats(it)))
            }
            Output::Wholes(all) => {
                spread(&mut results.wholes, rows, all, |it| run(Output::Wholes(it)))
            }
            Output::Flags(all) => {
                spread(&mut results.flags, rows, all, |it| run(Output::Flags(it)))
            }
        }
    }
}

impl Buffers {
    /// The arguments, with only these rows.
    fn pick<'a>(
        &'a mut self,
        arguments: &[Argument<'a>],
        varies: &[bool],
        rows: &[u16],
    ) -> Vec<Argument<'a>> {
        fn room<T: Copy + Default>(buffer: &mut Vec<T>, length: usize) -> &mut [T] {
            buffer.resize(length.max(buffer.len()), T::default());
            buffer
        }
        fn copy<'a, T: Copy>(values: &[T], rows: &[u16], room: &mut &'a mut [T]) -> &'a [T] {
            let copy = room.split_off_mut(..rows.len()).expect("there is room for every argument");
            copy.iter_mut().zip(rows).for_each(|(to, &row)| *to = values[usize::from(row)]);
            copy
        }
        let length = arguments.len() * rows.len();
        let mut floats = room(&mut self.floats, length);
        let mut wholes = room(&mut self.wholes, length);
        let mut flags = room(&mut self.flags, length);
        let pick = |(&argument, &varies): (&Argument<'a>, &bool)| match argument {
            Argument::Floats(all) if varies => Argument::Floats(copy(all, rows, &mut floats)),
            Argument::Wholes(all) if varies => Argument::Wholes(copy(all, rows, &mut wholes)),
            Argument::Flags(all) if varies => Argument::Flags(copy(all, rows, &mut flags)),
            same => same,
        };
        arguments.iter().zip(varies).map(pick).collect()
    }
}

/// Computes a result for each of the rows and puts it in its place. The others are zero or false.
fn spread<T: Copy + Default>(
    results: &mut Vec<T>,
    rows: &[u16],
    output: &mut [T],
    compute: impl FnOnce(&mut [T]) -> bool,
) -> bool {
    results.resize(rows.len(), T::default());
    let is_finite = compute(results);
    output.fill(T::default());
    rows.iter().zip(results).for_each(|(&row, result)| output[usize::from(row)] = *result);
    is_finite
}
