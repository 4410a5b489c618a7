//! The outcome of a check, as a type, and how it becomes one compile error.

use std::marker::PhantomData;

use typenum::{B0, B1};

use super::logic::Bool;
use super::units::Broken;

/// The outcome of a check.
pub trait Evidence {
    type IsFine: Bool;
    /// Implements [`Holds`] unless the check failed.
    type Verdict;
    /// The second type that the message names.
    type Expected;
    /// The first of this and `Next` that is not fine.
    type Then<Next: Evidence>: Evidence;
    /// `Next`, silenced if this is not fine.
    type Gate<Next: Evidence>: Evidence;
    /// The unit `U`, or a broken one if this is not fine.
    type Keep<U>;
}

/// The check passed.
pub struct Fine;

/// An operand stems from a mistake that has been reported already.
pub struct Excused;

/// The check failed. `Verdict` picks the message.
pub struct Failed<Verdict, Expected>(PhantomData<(Verdict, Expected)>);

impl Evidence for Fine {
    type IsFine = B1;
    type Verdict = Fine;
    type Expected = ();
    type Then<Next: Evidence> = Next;
    type Gate<Next: Evidence> = Next;
    type Keep<U> = U;
}

impl Evidence for Excused {
    type IsFine = B0;
    type Verdict = Fine;
    type Expected = ();
    type Then<Next: Evidence> = Self;
    type Gate<Next: Evidence> = Excused;
    type Keep<U> = Broken;
}

impl<Verdict, Expected> Evidence for Failed<Verdict, Expected> {
    type IsFine = B0;
    type Verdict = Verdict;
    type Expected = Expected;
    type Then<Next: Evidence> = Self;
    type Gate<Next: Evidence> = Excused;
    type Keep<U> = Broken;
}

pub type Then<A, B, C = Fine, D = Fine> =
    <A as Evidence>::Then<<B as Evidence>::Then<<C as Evidence>::Then<D>>>;
pub type Gate<Earlier, Next> = <Earlier as Evidence>::Gate<Next>;
pub type Keep<E, U> = <E as Evidence>::Keep<U>;

/// A value that exists only for a verdict that holds.
pub struct Proof<Verdict, Expected>(PhantomData<fn() -> (Verdict, Expected)>);

/// What an operation asks for in return for its result.
pub type ProofOf<E> = Proof<<E as Evidence>::Verdict, <E as Evidence>::Expected>;

/// The only source of a [`Proof`].
///
/// rustc reports an unmet bound of `Holds::OK` at that very path, and quotes no library source.
pub trait Holds<Expected>: Sized {
    const OK: Proof<Self, Expected> = Proof(PhantomData);
}

impl<Expected> Holds<Expected> for Fine {}

/// The first of some evidence that is not fine.
#[doc(hidden)]
#[macro_export]
macro_rules! __all {
    () => { $crate::__private::Fine };
    ($first:ty $(, $rest:ty)*) => { <$first as $crate::__private::Evidence>::Then<$crate::__all!($($rest),*)> };
}
