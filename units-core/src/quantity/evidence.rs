//! The outcome of a check, as a type, and how it becomes one compile error.

use std::marker::PhantomData;

use typenum::{B0, B1};

use super::logic::Bool;
use super::units::Broken;

/// The outcome of a check.
pub trait Evidence {
    type IsFine: Bool;
    /// What [`Holds`] can only give if the check did not fail.
    type Proof: Copy;
    /// `()`, or what a failed check found, in a tuple of one.
    type Found;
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

/// The check failed. The two numbers pick the message, and the two types appear in it.
pub struct Failed<Found, Expected, const OPERATION: u8, const KIND: u8>(
    PhantomData<(Found, Expected)>,
);

impl Evidence for Fine {
    type IsFine = B1;
    type Proof = Proof<(), (), 0, 0>;
    type Found = ();
    type Then<Next: Evidence> = Next;
    type Gate<Next: Evidence> = Next;
    type Keep<U> = U;
}

impl Evidence for Excused {
    type IsFine = B0;
    type Proof = Proof<(), (), 0, 0>;
    type Found = ();
    type Then<Next: Evidence> = Self;
    type Gate<Next: Evidence> = Excused;
    type Keep<U> = Broken;
}

impl<Found, Expected, const OPERATION: u8, const KIND: u8> Evidence
    for Failed<Found, Expected, OPERATION, KIND>
{
    type IsFine = B0;
    type Proof = Proof<(Found,), Expected, OPERATION, KIND>;
    type Found = (Found,);
    type Then<Next: Evidence> = Self;
    type Gate<Next: Evidence> = Excused;
    type Keep<U> = Broken;
}

pub type Then<A, B, C = Fine, D = Fine> =
    <A as Evidence>::Then<<B as Evidence>::Then<<C as Evidence>::Then<D>>>;
pub type Gate<Earlier, Next> = <Earlier as Evidence>::Gate<Next>;
pub type Keep<E, U> = <E as Evidence>::Keep<U>;

/// A value that exists only for a check that holds.
pub struct Proof<Found, Expected, const OPERATION: u8, const KIND: u8>(
    PhantomData<(Found, Expected)>,
);

impl<F, E, const O: u8, const K: u8> Clone for Proof<F, E, O, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F, E, const O: u8, const K: u8> Copy for Proof<F, E, O, K> {}

/// What an operation asks for in return for its result.
pub type ProofOf<E> = <E as Evidence>::Proof;

/// The only source of a [`Proof`].
///
/// rustc reports an unmet bound of `Holds::OK` at that very path, and quotes no library source.
/// Every impl is a blanket one, since rustc would list any other in each error.
pub trait Holds<Expected, const OPERATION: u8, const KIND: u8>: Sized {
    const OK: Proof<Self, Expected, OPERATION, KIND> = Proof(PhantomData);
}

impl<Found, Expected> Holds<Expected, 0, 0> for Found {}

/// What was found, in a tuple of one. If [`Holds`] were asked of the type itself, rustc would
/// report that in place of the trait that has the message.
pub trait Wrapped {
    type Found;
}

impl<Found> Wrapped for (Found,) {
    type Found = Found;
}

/// The first of some evidence that is not fine.
#[doc(hidden)]
#[macro_export]
macro_rules! __all {
    () => { $crate::__private::Fine };
    ($first:ty $(, $rest:ty)*) => { <$first as $crate::__private::Evidence>::Then<$crate::__all!($($rest),*)> };
}
