//! The checks of a body, each of which is waived once an earlier one has failed.
//!
//! A wrong variable, or a number that a plain function gave back, fails wherever it is used.

use std::marker::PhantomData;

use super::arithmetic::{Add, Divide, Max, Min, Multiply, Subtract};
use super::calls::{Accept, Fallback};
use super::comparison::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, Unequal};
use super::evidence::{Evidence, Excused, ProofOf};
use super::flow::Slot;
use super::functions::Truth;
use super::merge::{Assign, Fit, Join, Merge, Recast};
use super::messages::result;
use super::operation::Operation;

/// What the checks of a body have found so far: `()`, or the first mistake in a tuple of one.
/// `E` is the evidence of the next check.
pub trait Findings<E> {
    type After;
    /// What the next check must show.
    type Proof;
}

impl<E: Evidence> Findings<E> for () {
    type After = E::Found;
    type Proof = E::Proof;
}

impl<Mistake, E> Findings<E> for (Mistake,) {
    type After = Self;
    type Proof = ProofOf<Excused>;
}

/// One check, with the [`Findings`] before and after it. Its method says what is checked.
pub struct Turn<Before, After>(PhantomData<(Before, After)>);

impl<Before, After> Clone for Turn<Before, After> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Before, After> Copy for Turn<Before, After> {}

/// A tuple of turns, each of which starts from the findings of the one before it.
pub trait Turns<Before> {
    const ALL: Self;
}

/// The longest tuple of [`Turns`].
pub const MAX_TURNS: usize = 8;

macro_rules! turns {
    ($($($before:ident $after:ident),+;)*) => {$(
        impl<A, $($after),+> Turns<A> for ($(Turn<$before, $after>,)+) {
            const ALL: Self = ($(Turn::<$before, $after>(PhantomData),)+);
        }
    )*};
}

turns! {
    A B;
    A B, B C;
    A B, B C, C D;
    A B, B C, C D, D E;
    A B, B C, C D, D E, E F;
    A B, B C, C D, D E, E F, F G;
    A B, B C, C D, D E, E F, F G, G H;
    A B, B C, C D, D E, E F, F G, G H, H I;
}

/// The first turns of a body.
#[inline(always)]
pub fn turns<T: Turns<()>>() -> T {
    T::ALL
}

macro_rules! frequent_operations {
    ($($operation:ident($($operand:ident: $type:ident),+);)*) => {
        /// The operations that have a method of their name, which is less for rustc to read.
        pub const FREQUENT_OPERATIONS: &[&str] = &[$(stringify!($operation)),*];

        #[allow(non_snake_case)]
        impl<Before, After> Turn<Before, After> {$(
            #[inline(always)]
            pub fn $operation<$($type),+>(
                self,
                $($operand: $type,)+
                _: Before::Proof,
            ) -> <$operation as Operation<($($type,)+)>>::Output
            where
                $operation: Operation<($($type,)+)>,
                Before: Findings<<$operation as Operation<($($type,)+)>>::Evidence, After = After>,
            {
                $operation::perform(($($operand,)+))
            }
        )*}
    };
}

frequent_operations! {
    Add(a: A, b: B);
    Subtract(a: A, b: B);
    Multiply(a: A, b: B);
    Divide(a: A, b: B);
    Min(a: A, b: B);
    Max(a: A, b: B);
    Equal(a: A, b: B);
    Unequal(a: A, b: B);
    Less(a: A, b: B);
    LessOrEqual(a: A, b: B);
    Greater(a: A, b: B);
    GreaterOrEqual(a: A, b: B);
    Truth(a: A);
}

impl<Before, After> Turn<Before, After> {
    /// The turns that follow this one.
    #[inline(always)]
    pub fn turns<T: Turns<After>>(self) -> T {
        T::ALL
    }

    /// An operation.
    #[inline(always)]
    pub fn apply<Op: Operation<Operands>, Operands>(
        self,
        operands: Operands,
        _: Before::Proof,
    ) -> Op::Output
    where
        Before: Findings<Op::Evidence, After = After>,
    {
        Op::perform(operands)
    }

    /// One branch, or one element of an array. The last one's `joined` is `all`.
    #[inline(always)]
    pub fn branch<W, Earlier, F: Recast<All>, All>(
        self,
        _earlier: Slot<Earlier>,
        value: F,
        _joined: Slot<Earlier::Output>,
        _all: Slot<All>,
        _: Before::Proof,
    ) -> All
    where
        Earlier: Merge<Join<W>, F>,
        Before: Findings<<Earlier as Merge<Join<W>, F>>::Evidence, After = After>,
    {
        value.recast()
    }

    /// One of a function's results.
    #[inline(always)]
    pub fn returned<F: Recast<R>, R>(self, value: F, _: Before::Proof) -> R
    where
        R: Merge<Fit<result::Words>, F>,
        Before: Findings<<R as Merge<Fit<result::Words>, F>>::Evidence, After = After>,
    {
        value.recast()
    }

    /// The value to store in a variable.
    #[inline(always)]
    pub fn assigned<V, F: Recast<V>>(self, value: F, _variable: Slot<V>, _: Before::Proof) -> V
    where
        V: Merge<Assign, F>,
        Before: Findings<<V as Merge<Assign, F>>::Evidence, After = After>,
    {
        value.recast()
    }

    /// An argument as the called function takes it.
    #[inline(always)]
    pub fn pass<F, T: Accept<F>>(self, value: F, _: impl Fallback<T>, _: Before::Proof) -> T
    where
        Before: Findings<T::Evidence, After = After>,
    {
        T::accept(value)
    }
}
