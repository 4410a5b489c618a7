//! Warnings that depend on a type, such as a value's unit.
//!
//! On stable Rust, a macro can warn only by using something that is `#[deprecated]`. The attributes
//! emit `warn_if(condition, Formula).check_this()`, where `Formula` has such a method with the
//! message. Method lookup reaches it only if the condition is true.

use std::marker::PhantomData;
use std::ops::Deref;

use typenum::{B0, B1};

use super::exponents::IsDimensionless;
use super::flow::{Slot, slot};
use super::levels::IsTotal;
use super::logic::{And, Not};
use super::sameness::SameExponents;
use super::scalar::Scalar;
use super::units::{IsBroken, IsPoint, PeriodOf};

/// Stands for `Warning` if `Condition` is `B1`.
pub struct WarnIf<Condition, Warning>(Warning, PhantomData<Condition>);

#[inline(always)]
pub fn warn_if<Condition, Warning>(
    _: Slot<Condition>,
    warning: Warning,
) -> WarnIf<Condition, Warning> {
    WarnIf(warning, PhantomData)
}

impl<Warning> WarnIf<B0, Warning> {
    #[inline(always)]
    pub fn check_this(&self) {}
}

impl<Warning> Deref for WarnIf<B1, Warning> {
    type Target = Warning;

    #[inline(always)]
    fn deref(&self) -> &Warning {
        &self.0
    }
}

/// The condition that always holds.
pub const ALWAYS: Slot<B1> = slot();

/// A constant as a condition.
pub struct IfConst<const HOLDS: bool>;

impl IfConst<true> {
    pub const CONDITION: Slot<B1> = slot();
}

impl IfConst<false> {
    pub const CONDITION: Slot<B0> = slot();
}

/// Whether a value is a flow per `Period`.
#[inline(always)]
pub fn is_per<Period, A: Scalar>(_: &A) -> Slot<<PeriodOf<A::Unit> as SameExponents<Period>>::Equal>
where
    PeriodOf<A::Unit>: SameExponents<Period>,
{
    slot()
}

/// Whether a value is in the unit `U`.
#[inline(always)]
pub fn is_in<U, A: Scalar<Unit: SameExponents<U>>>(
    _: &A,
) -> Slot<<A::Unit as SameExponents<U>>::Equal> {
    slot()
}

/// Whether a value is a calendar point.
#[inline(always)]
pub fn is_point<A: Scalar>(_: &A) -> Slot<IsPoint<A::Unit>> {
    slot()
}

type IsCount<U, L> = And<And<IsDimensionless<U>, Not<IsBroken<U>>>, IsTotal<L>>;

/// Whether a value is a head count, or is worked out from one.
#[inline(always)]
pub fn is_head_count<A: Scalar>(_: &A) -> Slot<IsCount<A::Unit, A::Level>> {
    slot()
}
