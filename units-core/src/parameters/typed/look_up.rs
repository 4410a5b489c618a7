//! What each method does in each sort of table, and what it demands of its argument.

use std::marker::PhantomData;

use super::arguments::Dict;
use super::cases::{CaseKey, CaseWords, Cases, case_of};
use super::dict::{DictMethods, Entry, EntryRef, Keyed};
use super::grid::GridMethods;
use super::list::{ListMethods, ListWords, TypedList};
use super::method::{
    Apply, At, AtClamped, Contains, Fits, LookUp, Rate, SlopeAt, TableOf, Threshold, Yields,
};
use super::rounding::{RoundingMethods, TypedRounding};
use super::schedule::{ScheduleMethods, TypedSchedule};
use super::selection::{Deliver, Selection};
use crate::quantity::check_result::{Keep, Then};
use crate::quantity::levels::{NoLevel, RateOf};
use crate::quantity::logic::{Bool, Forbid, Require};
use crate::quantity::merge::Pair;
use crate::quantity::messages::{compare, slips};
use crate::quantity::number::{FromNumber, Number};
use crate::quantity::product::UnitOver;
use crate::quantity::scalar::{Quantity, Scalar, UnitOf};
use crate::quantity::units::Broken;

impl<Clamped: Bool, In: Pair<X>, Out: Scalar<Number: FromNumber>, Y: Yields, X: Scalar, L>
    LookUp<At<Clamped>, TypedSchedule<'_, In, Out, Y>, X, L> for ScheduleMethods
{
    type CheckResult = Fits<In, X>;
    type Output = Quantity<Out::Number, Keep<Self::CheckResult, Out::Unit>, Y::Level<X::Level>>;

    #[inline(always)]
    fn look_up(table: TypedSchedule<'_, In, Out, Y>, argument: X) -> Self::Output {
        Quantity::new(table.at(argument.number(), Clamped::VALUE))
    }
}

impl<In: Pair<X>, Out: Scalar<Unit: UnitOver<UnitOf<In>>>, Y, X: Scalar, L>
    LookUp<SlopeAt, TypedSchedule<'_, In, Out, Y>, X, L> for ScheduleMethods
{
    type CheckResult = Fits<In, X>;
    type Output = Quantity<
        f64,
        Keep<Self::CheckResult, <Out::Unit as UnitOver<UnitOf<In>>>::Unit>,
        RateOf<X::Level>,
    >;

    #[inline(always)]
    fn look_up(table: TypedSchedule<'_, In, Out, Y>, argument: X) -> Self::Output {
        Quantity::new(table.schedule.slope_at(argument.number().float()))
    }
}

impl<In: Scalar, Out, Y, X: Scalar, L> LookUp<Threshold, TypedSchedule<'_, In, Out, Y>, X, L>
    for ScheduleMethods
where
    i64: Pair<X>,
{
    type CheckResult = Fits<i64, X>;
    type Output = Quantity<f64, Keep<Self::CheckResult, In::Unit>, In::Level>;

    #[inline(always)]
    fn look_up(table: TypedSchedule<'_, In, Out, Y>, n: X) -> Self::Output {
        Quantity::new(table.schedule.threshold(n.number().whole()))
    }
}

impl<In: Scalar, Out: Scalar<Unit: UnitOver<In::Unit>>, Y, X: Scalar, L>
    LookUp<Rate, TypedSchedule<'_, In, Out, Y>, X, L> for ScheduleMethods
where
    i64: Pair<X>,
{
    type CheckResult = Fits<i64, X>;
    type Output = Quantity<
        f64,
        Keep<Self::CheckResult, <Out::Unit as UnitOver<In::Unit>>::Unit>,
        RateOf<X::Level>,
    >;

    #[inline(always)]
    fn look_up(table: TypedSchedule<'_, In, Out, Y>, n: X) -> Self::Output {
        Quantity::new(table.schedule.rate(n.number().whole()))
    }
}

impl<U, X: Scalar, L> LookUp<Apply, TypedRounding<U>, X, L> for RoundingMethods
where
    Quantity<f64, U, NoLevel>: Pair<X>,
{
    type CheckResult = Fits<Quantity<f64, U, NoLevel>, X>;
    type Output = Quantity<f64, Keep<Self::CheckResult, U>, X::Level>;

    #[inline(always)]
    fn look_up(rule: TypedRounding<U>, argument: X) -> Self::Output {
        Quantity::new(rule.0.apply(argument.number().float()))
    }
}

/// For each sort of table, the methods that it lacks.
macro_rules! no_look_ups {
    ($($table:ty: $($method:ty),*;)*) => {$($(
        impl<T: Number, X, L> LookUp<$method, T, X, L> for $table {
            type CheckResult = slips::NoTable<T::Name>;
            type Output = Quantity<f64, Broken, NoLevel>;

            fn look_up(_: T, _: X) -> Self::Output {
                unreachable!("the compiler refuses this")
            }
        }
    )*)*};
}

no_look_ups! {
    (): At, AtClamped, SlopeAt, Apply, Threshold, Rate, Contains;
    CaseKey: At, AtClamped, SlopeAt, Apply, Threshold, Rate, Contains;
    ScheduleMethods: Apply, Contains;
    RoundingMethods: At, AtClamped, SlopeAt, Threshold, Rate, Contains;
    DictMethods<'_>: SlopeAt, Apply, Threshold, Rate, Contains;
    GridMethods: SlopeAt, Apply, Threshold, Rate, Contains;
    ListMethods: At, AtClamped, SlopeAt, Apply, Threshold, Rate;
}

/// Marks a number, or anything else that is no category, as a key.
pub struct NumberKey;

/// Which of the two sorts of key a value is. Implemented for each `Number::Table`.
pub trait AsKey {
    type Sort;
}

type KeySort<X> = <TableOf<X> as AsKey>::Sort;

impl AsKey for CaseKey {
    type Sort = Self;
}

macro_rules! number_keys {
    ($($table:ty),*) => {$(
        impl AsKey for $table {
            type Sort = NumberKey;
        }
    )*};
}

number_keys!((), ScheduleMethods, RoundingMethods, DictMethods<'_>, GridMethods, ListMethods);

/// A look-up that works in one way for a number and in another for a category.
macro_rules! by_sort_of_key {
    ($([$($generics:tt)*] $table:ty, $method:ty, $as:ty;)*) => {$(
        impl<$($generics)* T, X: Scalar, L> LookUp<$method, T, X, L> for $table
        where
            TableOf<X>: AsKey<Sort: LookUp<$as, T, X, L>>,
        {
            type CheckResult = <KeySort<X> as LookUp<$as, T, X, L>>::CheckResult;
            type Output = <KeySort<X> as LookUp<$as, T, X, L>>::Output;

            #[inline(always)]
            fn look_up(table: T, key: X) -> Self::Output {
                <KeySort<X>>::look_up(table, key)
            }
        }
    )*};
}

by_sort_of_key! {
    ['a, Clamped,] DictMethods<'a>, At<Clamped>, InDict<'a, Clamped>;
    [] ListMethods, Contains, ListMethods;
}

/// `at` or `at_clamped` in a dict.
pub struct InDict<'a, Clamped>(PhantomData<(&'a (), Clamped)>);

type EntryOf<'a, S> = <S as Selection<'a>>::Entry;
type Delivery<'a, S> = <S as Selection<'a>>::Yields;

impl<'a, Clamped: Bool, D: Keyed<'a, ByNumber: Selection<'a>>, X: Scalar, L>
    LookUp<InDict<'a, Clamped>, D, X, L> for NumberKey
where
    i64: Pair<X>,
    Delivery<'a, D::ByNumber>: Deliver<EntryOf<'a, D::ByNumber>, X::Level>,
{
    type CheckResult = Then<
        Require<<D::ByNumber as Selection<'a>>::IsUniform, slips::MixedEntries<Dict>>,
        Fits<i64, X>,
    >;
    type Output =
        <Delivery<'a, D::ByNumber> as Deliver<EntryOf<'a, D::ByNumber>, X::Level>>::Output<
            Self::CheckResult,
        >;

    #[inline(always)]
    fn look_up(dict: D, key: X) -> Self::Output {
        let found = dict.entry().under(key.number().whole(), Clamped::VALUE);
        <Delivery<'a, D::ByNumber>>::deliver::<Self::CheckResult>(found)
    }
}

/// A category has no level, so the result keeps the one that an earlier key gave.
impl<'a, Clamped, D: Keyed<'a, ByName: Selection<'a>> + CaseWords, X: Scalar<Number: Cases>, L>
    LookUp<InDict<'a, Clamped>, D, X, L> for CaseKey
where
    Delivery<'a, D::ByName>: Deliver<EntryOf<'a, D::ByName>, L>,
{
    type CheckResult =
        Require<<D::ByName as Selection<'a>>::IsUniform, slips::NoCaseKeys<X::Number>>;
    type Output =
        <Delivery<'a, D::ByName> as Deliver<EntryOf<'a, D::ByName>, L>>::Output<Self::CheckResult>;

    #[inline(always)]
    fn look_up(dict: D, key: X) -> Self::Output {
        let found = dict.entry().dict().named(D::WORDS, key.number().positions::<D>().1);
        <Delivery<'a, D::ByName>>::deliver::<Self::CheckResult>(Entry::at(EntryRef::row(found)))
    }
}

impl<Item: Pair<X>, W: ListWords, X: Scalar, L> LookUp<ListMethods, TypedList<'_, Item, W>, X, L>
    for NumberKey
{
    type CheckResult =
        Then<Forbid<W::HasWords, slips::ListOfWords<()>>, Item::Joining<compare::Words>>;
    type Output = bool;

    #[inline(always)]
    fn look_up(list: TypedList<'_, Item, W>, x: X) -> bool {
        list.0.has_number(x.number().float())
    }
}

impl<Item, W: ListWords, X: Scalar<Number: Cases>, L>
    LookUp<ListMethods, TypedList<'_, Item, W>, X, L> for CaseKey
{
    type CheckResult = Require<W::HasWords, slips::ListOfNumbers<X::Number>>;
    type Output = bool;

    #[inline(always)]
    fn look_up(list: TypedList<'_, Item, W>, x: X) -> bool {
        let case = Some(x.number().positions::<W>().0);
        let mut words = list.0.words().iter();
        words.any(|word| case_of(&word.each_ref().map(String::as_str), X::Number::CASES) == case)
    }
}
