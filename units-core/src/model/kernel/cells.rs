//! How a body's arguments and results lie in the engine's columns.

use super::widths::for_each_width;
use crate::model::call::{Argument, Output};
use crate::model::declaration::{Constant, ValueType};
use crate::quantity::scalar::Quantity;
use crate::vocabulary::Date;

/// What a column holds: `f64`, `i64` or `bool`.
pub trait Cell: Copy + Default + PartialEq + 'static {
    fn column(argument: Argument<'_>) -> &[Self];
    fn output(output: Output<'_>) -> &mut [Self];
    fn constant(self) -> Constant;
    /// Zero, unless the value is NaN or infinite.
    fn non_finite_bits(self) -> u64;

    const IS_WHOLE: bool = false;

    /// Whether all that are whole numbers lie in the range.
    #[inline(always)]
    fn all_within(_: &[Self], _: WholeRange) -> bool {
        true
    }

    /// A value that lies in the range, in a form in which the compiler sees that.
    #[inline(always)]
    fn known_within(self, _: WholeRange) -> Self {
        self
    }
}

/// The whole numbers that a loop is compiled for.
#[derive(Clone, Copy)]
pub enum WholeRange {
    Any,
    /// Those of an `i32`, of which no sum or product overflows.
    Small,
    /// The days of the calendar.
    Days,
}

const CALENDAR: (i64, i64) = (Date::MIN.day_count(), Date::MAX.day_count());

/// A value that lies in a cell.
pub trait Stored: Copy {
    type Cell: Cell;
    const TYPE: ValueType;

    fn from_cell(cell: Self::Cell) -> Self;
    fn to_cell(self) -> Self::Cell;
}

macro_rules! cells {
    ($($cell:ty: $column:ident $(| $same:ident)?, $constant:ident, $non_finite:expr $(, { $($more:item)* })?;)*) => {$(
        impl Cell for $cell {
            #[inline(always)]
            fn column(argument: Argument<'_>) -> &[Self] {
                #[allow(unused_parens)]
                let (Argument::$column(cells) $(| Argument::$same(cells))?) = argument else { mistyped() };
                cells
            }

            #[inline(always)]
            fn output(output: Output<'_>) -> &mut [Self] {
                let Output::$column(cells) = output else { mistyped() };
                cells
            }

            fn constant(self) -> Constant {
                Constant::$constant(self)
            }

            #[inline(always)]
            fn non_finite_bits(self) -> u64 {
                $non_finite(self)
            }

            $($($more)*)?
        }

        impl Stored for $cell {
            type Cell = Self;
            const TYPE: ValueType = ValueType::$constant;

            #[inline(always)]
            fn from_cell(cell: Self) -> Self {
                cell
            }

            #[inline(always)]
            fn to_cell(self) -> Self {
                self
            }
        }
    )*};
}

cells! {
    f64: Floats | SameFloat, Float, unless_finite;
    i64: Wholes | SameWhole, Whole, |_| 0, {
        const IS_WHOLE: bool = true;

        fn all_within(numbers: &[Self], range: WholeRange) -> bool {
            let (least, greatest) = match range {
                WholeRange::Any => return true,
                WholeRange::Small => (i32::MIN.into(), i32::MAX.into()),
                WholeRange::Days => CALENDAR,
            };
            furthest_above(least, numbers) <= greatest.abs_diff(least)
        }

        #[inline(always)]
        fn known_within(self, range: WholeRange) -> Self {
            match range {
                WholeRange::Any => self,
                WholeRange::Small => (self as i32).into(),
                WholeRange::Days => self.clamp(CALENDAR.0, CALENDAR.1),
            }
        }
    };
    bool: Flags, Flag, |_| 0;
}

/// Zero for a finite number. A test with a `bool` result would take twice the instructions, to narrow each vector.
#[inline(always)]
#[expect(clippy::eq_op, reason = "the difference is zero only for a finite number")]
fn unless_finite(number: f64) -> u64 {
    (number - number).to_bits()
}

for_each_width! {
    /// The greatest distance of any number from `least`. A smaller number is the furthest of all.
    fn furthest_above[][](least: i64, numbers: &[i64]) -> u64 {
        let mut furthest = 0;
        for number in numbers {
            furthest = furthest.max(number.wrapping_sub(least) as u64);
        }
        furthest
    }
}

#[cold]
pub(super) fn mistyped() -> ! {
    panic!("a body was given a column of another type than it takes")
}

impl<N: Stored, U, L> Stored for Quantity<N, U, L> {
    type Cell = N::Cell;
    const TYPE: ValueType = N::TYPE;

    #[inline(always)]
    fn from_cell(cell: N::Cell) -> Self {
        Self::new(N::from_cell(cell))
    }

    #[inline(always)]
    fn to_cell(self) -> N::Cell {
        self.bare().to_cell()
    }
}

/// A default as the engine holds it.
pub fn constant<T: Stored>(value: T) -> Constant {
    value.to_cell().constant()
}

/// What `#[derive(Category)]` makes.
#[doc(hidden)]
#[macro_export]
macro_rules! __category {
    ($name:ident: $($variant:ident $text:literal $position:literal),+) => {
        impl $crate::__private::Stored for $name {
            type Cell = i64;
            const TYPE: $crate::__private::ValueType = $crate::__private::ValueType::Category(&[$($text),+]);

            #[inline(always)]
            fn from_cell(cell: i64) -> Self {
                // The engine lets no other position in; the clamp spares the loop a bounds check.
                const ALL: &[$name] = &[$($name::$variant),+];
                ALL[(cell as usize).min(ALL.len() - 1)]
            }

            #[inline(always)]
            fn to_cell(self) -> i64 {
                match self {
                    $(Self::$variant => $position),+
                }
            }
        }

        $crate::__load_from_column!([] $name);
        $crate::__opaque!([] $name, Self, $crate::__private::CaseKey, |variant| variant as i64);
    };
}
