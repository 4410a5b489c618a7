//! A body's loop over a block of rows, compiled once for each width of vector.

use super::barrier::Barrier;
use super::cells::{Cell, Stored, WholeRange, mistyped};
use super::widths::for_each_width;
use crate::model::call::{Argument, Output};
use crate::parameters::typed::from_value::FromValue;
use crate::quantity::levels::Level;
use crate::quantity::logic::Bool;
use crate::quantity::scalar::Quantity;
use crate::quantity::units::{IsDay, Unit};
use crate::vocabulary;

/// An argument of a body.
pub trait Load<'a>: Copy {
    /// What the rows of one block are read from.
    type Block: Copy;

    fn block(argument: Argument<'a>, rows: usize) -> Self::Block;
    fn load(block: Self::Block, row: usize) -> Self;

    /// The block of the next argument. A tuple of arguments takes several.
    #[inline(always)]
    fn next_block(next: &mut impl FnMut() -> Argument<'a>, rows: usize) -> Self::Block {
        Self::block(next(), rows)
    }

    /// Whether the loop is compiled a second time for this argument's most common form, like [`FromValue::HAS_FAST_PATH`].
    const HAS_FAST_PATH: bool = false;

    #[inline(always)]
    fn fits_fast_path(_: &Self::Block) -> bool {
        true
    }

    #[inline(always)]
    fn fast_path(block: Self::Block) -> Self::Block {
        block
    }
}

/// Implements [`Load`] for a type that is [`Stored`].
#[doc(hidden)]
#[macro_export]
macro_rules! __load_from_column {
    ([$($generics:tt)*] $type:ty) => {
        impl<'a, $($generics)*> $crate::__private::Load<'a> for $type {
            type Block = &'a [<Self as $crate::__private::Stored>::Cell];

            #[inline(always)]
            fn block(argument: $crate::__private::Argument<'a>, rows: usize) -> Self::Block {
                &$crate::__private::Cell::column(argument)[..rows]
            }

            #[inline(always)]
            fn load(block: Self::Block, row: usize) -> Self {
                $crate::__private::Stored::from_cell(block[row])
            }
        }
    };
}

__load_from_column!([] bool);

/// A column of numbers.
#[derive(Clone, Copy)]
pub struct Numbers<'a, C> {
    cells: &'a [C],
    is_same: bool,
    /// The one value of all rows, where the loop is compiled to know of it.
    value: Option<C>,
    range: WholeRange,
}

/// The whole numbers of the fast path. The compiler can drop their checks for an overflow or for a
/// day outside the calendar, which would keep a loop from being vectorised.
const fn usual_range<U: Unit>() -> WholeRange {
    if IsDay::<U>::VALUE { WholeRange::Days } else { WholeRange::Small }
}

/// An argument without a level is usually a parameter, with one value for all rows. The fast path
/// keeps that value in a register.
impl<'a, N: Stored, U: Unit, L: Level> Load<'a> for Quantity<N, U, L> {
    type Block = Numbers<'a, N::Cell>;

    #[inline(always)]
    fn block(argument: Argument<'a>, rows: usize) -> Self::Block {
        let is_same = matches!(argument, Argument::SameFloat(_) | Argument::SameWhole(_));
        Numbers {
            cells: &N::Cell::column(argument)[..rows],
            is_same,
            value: None,
            range: WholeRange::Any,
        }
    }

    #[inline(always)]
    fn load(block: Self::Block, row: usize) -> Self {
        let cell = match block.value {
            Some(value) => value,
            None => block.cells[row],
        };
        Self::from_cell(cell.known_within(block.range))
    }

    const HAS_FAST_PATH: bool = is_free::<L>() || N::Cell::IS_WHOLE;

    #[inline(always)]
    fn fits_fast_path(block: &Self::Block) -> bool {
        if const { is_free::<L>() } && !block.is_same {
            return false;
        }
        let cells =
            if block.is_same { &block.cells[..block.cells.len().min(1)] } else { block.cells };
        N::Cell::all_within(cells, const { usual_range::<U>() })
    }

    #[inline(always)]
    fn fast_path(block: Self::Block) -> Self::Block {
        let first = block.cells.first().copied().unwrap_or_default();
        let value = if const { is_free::<L>() } { Some(first) } else { None };
        Numbers { value, range: const { usual_range::<U>() }, ..block }
    }
}

const fn is_free<L: Level>() -> bool {
    matches!(L::VALUE, vocabulary::Level::Free)
}

impl<'a, T: FromValue<'a>> Load<'a> for T {
    type Block = T;

    #[inline(always)]
    fn block(argument: Argument<'a>, _: usize) -> T {
        let Argument::Table(value) = argument else { mistyped() };
        T::from_value(value)
    }

    #[inline(always)]
    fn load(table: T, _: usize) -> T {
        table
    }

    const HAS_FAST_PATH: bool = <T as FromValue>::HAS_FAST_PATH;

    #[inline(always)]
    fn fits_fast_path(table: &T) -> bool {
        FromValue::fits_fast_path(table)
    }

    #[inline(always)]
    fn fast_path(table: T) -> T {
        FromValue::fast_path(table)
    }
}

/// A body with the arguments `Arguments`.
pub trait RowBody<'a, Arguments> {
    type Cell: Cell;

    /// Whether the loop is compiled a second time, for arguments that all have their most common form.
    const HAS_FAST_PATH: bool;

    /// Fills `results`, and tells whether one is not finite. With `WHEN`, the last argument is the condition.
    ///
    /// With `FAST` it takes the fast path, or gives `None` if the arguments do not fit that.
    fn fill<const WHEN: bool, const FAST: bool>(
        &self,
        arguments: &[Argument<'a>],
        results: &mut [Self::Cell],
    ) -> Option<bool>;

    /// Like `fill`, with a loop that all bodies of one signature share.
    #[cfg(debug_assertions)]
    fn fill_shared<const WHEN: bool>(
        self,
        arguments: &[Argument<'a>],
        results: &mut [Self::Cell],
    ) -> bool;
}

/// A body behind a pointer. `dyn Fn` would have rustc compile three methods for each body.
#[cfg(debug_assertions)]
trait RowCall<Arguments, Out> {
    fn call_row(&self, arguments: Arguments) -> Out;
}

/// Returns the closure. Stable Rust allows `#[inline]` on a closure only where it is an argument.
#[cfg(debug_assertions)]
#[inline(always)]
fn inlined<F>(closure: F) -> F {
    closure
}

macro_rules! bodies {
    () => { bodies!(@impl); };
    ($first:ident $($rest:ident)*) => { bodies!(@impl $first $($rest)*); bodies!($($rest)*); };
    (@impl $($argument:ident)*) => {
        impl<'a, Body: Fn($($argument),*) -> Out, Out: Stored, $($argument: Load<'a>),*>
            RowBody<'a, ($($argument,)*)> for Body
        {
            type Cell = Out::Cell;
            const HAS_FAST_PATH: bool = false $(| $argument::HAS_FAST_PATH)*;

            // An index lets the compiler see that all columns are as long as the loop.
            #[allow(non_snake_case, clippy::needless_range_loop)]
            #[inline(always)]
            fn fill<const WHEN: bool, const FAST: bool>(&self, arguments: &[Argument<'a>], results: &mut [Out::Cell]) -> Option<bool> {
                let rows = results.len();
                let mut arguments = arguments.iter().copied();
                let mut next = || arguments.next().unwrap_or_else(|| mistyped());
                $(let $argument = $argument::next_block(&mut next, rows);)*
                let condition = if WHEN { bool::block(next(), rows) } else { &[] };
                $(let $argument = match FAST {
                    true if $argument::fits_fast_path(&$argument) => $argument::fast_path($argument),
                    true => return None,
                    false => $argument,
                };)*
                let (barrier, mut non_finite) = (Barrier::new(), 0);
                for row in 0..rows {
                    $(let $argument = $argument::load($argument, row);)*
                    let runs = !WHEN || condition[row];
                    barrier.keep_loads_above(row);
                    let cell = if runs { self($($argument),*).to_cell() } else { Default::default() };
                    non_finite |= cell.non_finite_bits();
                    results[row] = cell;
                }
                Some(non_finite != 0)
            }

            #[cfg(debug_assertions)]
            #[allow(non_snake_case)]
            #[inline(always)]
            fn fill_shared<const WHEN: bool>(self, arguments: &[Argument<'a>], results: &mut [Out::Cell]) -> bool {
                fn shared<'a, const WHEN: bool, Out: Stored, $($argument: Load<'a>),*>(
                    body: &dyn RowCall<($($argument,)*), Out>,
                    arguments: &[Argument<'a>],
                    results: &mut [Out::Cell],
                ) -> bool {
                    let body = inlined(#[inline(always)] |$($argument: $argument),*| body.call_row(($($argument,)*)));
                    fast_or_general::<WHEN, _, ($($argument,)*)>(&body, arguments, results)
                }
                shared::<WHEN, Out, $($argument),*>(&self, arguments, results)
            }
        }

        #[cfg(debug_assertions)]
        impl<Body: Fn($($argument),*) -> Out, Out, $($argument),*> RowCall<($($argument,)*), Out> for Body {
            #[allow(non_snake_case)]
            fn call_row(&self, ($($argument,)*): ($($argument,)*)) -> Out {
                self($($argument),*)
            }
        }
    };
}

bodies!(A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A21 A22 A23 A24 A25 A26 A27 A28 A29 A30 A31);

/// The [`Kernel`](crate::model::call::Kernel) of a body.
///
/// A debug build gains nothing from a loop for each body. rustc would also put them all into one
/// unit of code, and compile the whole of it again after each edit to any body.
#[inline(always)]
pub fn rows<'a, const WHEN: bool, Body: RowBody<'a, Arguments>, Arguments>(
    body: Body,
    arguments: &[Argument<'a>],
    output: Output<'_>,
) -> bool {
    #[cfg(debug_assertions)]
    return body.fill_shared::<WHEN>(arguments, Cell::output(output));
    #[cfg(not(debug_assertions))]
    fast_or_general::<WHEN, Body, Arguments>(&body, arguments, Cell::output(output))
}

#[inline(always)]
fn fast_or_general<'a, const WHEN: bool, Body: RowBody<'a, Arguments>, Arguments>(
    body: &Body,
    arguments: &[Argument<'a>],
    results: &mut [Body::Cell],
) -> bool {
    if const { Body::HAS_FAST_PATH }
        && let Some(outcome) = widest::<WHEN, true, Body, Arguments>(body, arguments, results)
    {
        return outcome;
    }
    widest::<WHEN, false, Body, Arguments>(body, arguments, results) == Some(true)
}

for_each_width! {
    /// Two of the six loops seldom run, and are not worth the time to compile them: the general one
    /// beside a fast path on the widest vectors, and the fast path on the narrowest.
    fn widest['a, const WHEN: bool, const FAST: bool, Body: RowBody<'a, Arguments>, Arguments][WHEN, FAST, Body, Arguments](
        body: &Body,
        arguments: &[Argument<'a>],
        results: &mut [Body::Cell],
    ) -> Option<bool>
    where avx512 if FAST || !Body::HAS_FAST_PATH,
    {
        if const { FAST && IS_FALLBACK } { None } else { body.fill::<WHEN, FAST>(arguments, results) }
    }
}
