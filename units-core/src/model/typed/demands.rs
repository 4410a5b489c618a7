//! What an edge of the graph demands of the node at its far end.

use std::marker::PhantomData;

use typenum::{Eq, IsEqual};

use super::declared_type::{DeclaredType, Unconverted};
use super::node::*;
use crate::__all;
use crate::model::declaration::NodeRef;
use crate::parameters::typed::Dict;
use crate::quantity::check_result::{CheckResult, Keep, Pass, ProofOf, Then};
use crate::quantity::exponents::{HasMoney, IsDimensionless};
use crate::quantity::flow::{Slot, slot};
use crate::quantity::levels::{Group, IsPerson, IsTotal, LevelCheck, Levels, Person, SameGroup};
use crate::quantity::logic::{And, Bool, Forbid, Or, Pick, Require};
use crate::quantity::messages::{compare, replace, slips};
use crate::quantity::sameness::{SameExponents, SameUnit, UnitCheck};
use crate::quantity::scalar::Quantity;
use crate::quantity::units::{EarlierError, IsFlow, PeriodOf};

/// A demand on the node `N`. A tuple of demands reports the first that fails.
pub trait Demand<N> {
    type CheckResult: CheckResult;
}

macro_rules! tuples {
    ($(($($demand:ident),*))*) => {$(
        impl<N, $($demand: Demand<N>),*> Demand<N> for ($($demand,)*) {
            type CheckResult = __all!($($demand::CheckResult),*);
        }
    )*};
}

tuples!(()(A)(A, B)(A, B, C)(A, B, C, D));

/// Whether a node's declaration names the type `K`.
pub trait OfType<K> {
    type Is: Bool;
}

impl<N: Node, K: DeclaredType> OfType<K> for N
where
    <NodeType<N> as DeclaredType>::Id: IsEqual<K::Id, Output: Bool>,
{
    type Is = Eq<<NodeType<N> as DeclaredType>::Id, K::Id>;
}

type Declared<N, K> = <N as OfType<K>>::Is;
type Mistyped<N, K> = slips::WrongType<NodeType<N>, K>;
pub(super) type NodePeriod<N> = PeriodOf<NodeUnit<N>>;
type IsTable<N> = <NodeType<N> as DeclaredType>::IsTable;

macro_rules! demands {
    ($($(#[$doc:meta])* $name:ident$(<$parameter:ident>)? where [$($bounds:tt)*] => $check_result:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name$(<$parameter>(PhantomData<$parameter>))?;

        impl<N: Node $(, $parameter)?> Demand<N> for $name$(<$parameter>)? where $($bounds)* {
            type CheckResult = $check_result;
        }
    )*};
}

pub(super) use demands;

demands! {
    /// It is of the type `K`.
    Exactly<K> where [N: OfType<K> + OfType<Unconverted>] => Then<
        Forbid<Declared<N, Unconverted>, slips::Unconverted<()>>,
        Require<Declared<N, K>, Mistyped<N, K>>,
    >;
    /// It is a number, so it can be taken as `f64`.
    AnyNumber where [] => Require<<NodeType<N> as DeclaredType>::IsNumber, Mistyped<N, f64>>;
    /// It is a flag, which is summed as 0 or 1, or else it meets `D`.
    FlagOr<D> where [N: OfType<bool>, D: Demand<N>] => Pick<Declared<N, bool>, Pass, D::CheckResult>;
    /// It is the same for all members of a group.
    ForGroup where [] => Forbid<IsPerson<NodeLevel<N>>, slips::PersonInGroup<Person>>;
    /// It is per `Period`, as a name's suffix says.
    InPeriodOf<Period> where [NodePeriod<N>: SameExponents<Period>] => Require<
        Or<IsTable<N>, <NodePeriod<N> as SameExponents<Period>>::Equal>,
        slips::WrongSuffix<NodeUnit<N>, Period>,
    >;
    /// It is no flow, as a name without a suffix says.
    NoPeriod where [] => Pick<IsTable<N>, Pass, Forbid<IsFlow<NodeUnit<N>>, slips::MissingSuffix<NodeUnit<N>>>>;
    /// It belongs to the group `G`, as a name's suffix says.
    OfGroup<G> where [G: Group, <NodeGroup<N> as Group>::Id: IsEqual<G::Id, Output: Bool>]
        => Require<SameGroup<NodeGroup<N>, G>, slips::WrongGroup<NodeGroup<N>, G>>;
    /// It is no group's total, as a name without a suffix says.
    NoGroup where [] => Forbid<IsTotal<NodeLevel<N>>, slips::MissingGroup<NodeLevel<N>>>;
    /// It can be summed over a window.
    AFlow where [] => Require<IsFlow<NodeUnit<N>>, slips::SummedStock<NodeUnit<N>>>;
    /// Its months can be counted in a window.
    Countable where [N: OfType<bool>] => Require<Declared<N, bool>, slips::CountedNumber<NodeType<N>>>;
    /// It can follow `when`.
    Condition where [N: OfType<bool>] => Require<Declared<N, bool>, slips::NoCondition<NodeType<N>>>;
    /// It can hold the `p_id` of another person.
    Pointer where [N: OfType<i64>] => Require<
        And<Declared<N, i64>, And<IsDimensionless<NodeUnit<N>>, IsPerson<NodeLevel<N>>>>,
        slips::NoPointer<()>,
    >;
    /// It can have a default other than zero.
    NoMoney where [] => Forbid<HasMoney<NodeUnit<N>>, slips::MoneyDefault<NodeUnit<N>>>;
    /// Its bare numbers are the same in every run currency.
    Moneyless where [] => Forbid<Or<HasMoney<NodeUnit<N>>, HasMoney<NodeInput<N>>>, slips::MoneyInGrouping<NodeUnit<N>>>;
    /// A hypothesis can give it a number other than zero.
    NoMoneyGiven where [] => Forbid<HasMoney<NodeUnit<N>>, slips::MoneyGiven<NodeUnit<N>>>;
    /// It can be the `min` or `max` of a node with the shape `S`.
    BoundOf<S> where [S: Shape, S::Unit: SameUnit<NodeUnit<N>>, S::Level: Levels<NodeLevel<N>>] => Then<
        Met<AnyNumber, N>,
        UnitCheck<compare::Words, S::Unit, NodeUnit<N>>,
        LevelCheck<compare::Words, S::Level, NodeLevel<N>>,
    >;
    /// The shape `S` can stand in for it, as another formula or in a hypothesis.
    Replaceable<S> where [
        S: Shape,
        NodeUnit<N>: SameUnit<S::Unit>,
        NodeInput<N>: SameUnit<S::Input>,
        NodeLevel<N>: Levels<S::Level>,
    ] => Then<
        EarlierError<S::Unit>,
        UnitCheck<replace::Words, NodeUnit<N>, S::Unit>,
        UnitCheck<replace::Words, NodeInput<N>, S::Input>,
        LevelCheck<replace::Words, NodeLevel<N>, S::Level>,
    >;
    /// It can take the place of the node `Changed` in a hypothesis.
    Replaces<Changed> where [
        Changed: Node + OfType<f64> + OfType<Dict>,
        Exactly<NodeType<Changed>>: Demand<N>,
        Replaceable<N::Shape>: Demand<Changed>,
    ] => Then<
        Then<EarlierError<NodeUnit<Changed>>, Forbid<Declared<Changed, Dict>, slips::ReplacedDict<()>>>,
        Pick<Declared<Changed, f64>, Met<AnyNumber, N>, Met<Exactly<NodeType<Changed>>, N>>,
        Met<Replaceable<N::Shape>, Changed>,
    >;
}

type Met<D, N> = <D as Demand<N>>::CheckResult;

/// The node `Self` under the demands `D`. If one fails its unit is broken, so no error follows.
pub trait Taken<D = AnyNumber>: Sized {
    type Unit;
    type Float;
    type Whole;
    type Table<'a>;
    const EDGE: Slot<(Self, D)> = slot();
}

pub type Outcome<N, D> = Then<EarlierError<NodeUnit<N>>, Met<D, N>>;

impl<N: Node, D: Demand<N>> Taken<D> for N {
    type Unit = Keep<Outcome<N, D>, NodeUnit<N>>;
    type Float = Quantity<f64, Self::Unit, NodeLevel<N>>;
    type Whole = Quantity<i64, Self::Unit, NodeLevel<N>>;
    type Table<'a> = <<N::Shape as Shape>::Lent as Lent>::Table<'a>;
}

/// The reference to a node that meets the demands.
pub const fn edge<N: Node, D: Demand<N>>(_: Slot<(N, D)>, _: ProofOf<Outcome<N, D>>) -> NodeRef {
    N::REF
}
