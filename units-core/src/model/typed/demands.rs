//! What an edge of the graph demands of the node at its far end.

use std::marker::PhantomData;

use typenum::{Eq, IsEqual};

use super::kinds::{Kind, Unconverted};
use super::node::*;
use crate::__all;
use crate::model::declaration::NodeRef;
use crate::parameters::typed::Dict;
use crate::quantity::evidence::{Evidence, Fine, Keep, ProofOf, Then};
use crate::quantity::exponents::{HasMoney, IsDimensionless};
use crate::quantity::flow::{Slot, slot};
use crate::quantity::levels::{Group, IsPerson, IsTotal, LevelCheck, Levels, Person, SameGroup};
use crate::quantity::logic::{And, Bool, Forbid, Or, Pick, Require};
use crate::quantity::messages::{replace, slips};
use crate::quantity::sameness::{SameExponents, SameUnit, UnitCheck};
use crate::quantity::scalar::Quantity;
use crate::quantity::units::{Excuse, Flow, IsFlow, IsPoint, Unit};

/// A demand on the node `N`. A tuple of demands reports the first that fails.
pub trait Demand<N> {
    type Evidence: Evidence;
}

macro_rules! tuples {
    ($(($($demand:ident),*))*) => {$(
        impl<N, $($demand: Demand<N>),*> Demand<N> for ($($demand,)*) {
            type Evidence = __all!($($demand::Evidence),*);
        }
    )*};
}

tuples!(()(A)(A, B)(A, B, C)(A, B, C, D));

/// Whether a node's declaration names the type `K`.
pub trait OfKind<K> {
    type Is: Bool;
}

impl<N: Node, K: Kind> OfKind<K> for N
where
    <NodeKind<N> as Kind>::Id: IsEqual<K::Id, Output: Bool>,
{
    type Is = Eq<<NodeKind<N> as Kind>::Id, K::Id>;
}

type Declared<N, K> = <N as OfKind<K>>::Is;
type Mistyped<N, K> = slips::WrongType<NodeKind<N>, K>;
type PeriodOf<N> = <<NodeUnit<N> as Unit>::Flow as Flow>::Period;
type IsTable<N> = <NodeKind<N> as Kind>::IsTable;

macro_rules! demands {
    ($($(#[$doc:meta])* $name:ident$(<$parameter:ident>)? where [$($bounds:tt)*] => $evidence:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name$(<$parameter>(PhantomData<$parameter>))?;

        impl<N: Node $(, $parameter)?> Demand<N> for $name$(<$parameter>)? where $($bounds)* {
            type Evidence = $evidence;
        }
    )*};
}

demands! {
    /// It is of the type `K`.
    Exactly<K> where [N: OfKind<K> + OfKind<Unconverted>] => Then<
        Forbid<Declared<N, Unconverted>, slips::Unconverted<()>>,
        Require<Declared<N, K>, Mistyped<N, K>>,
    >;
    /// It is a number, so it can be taken as `f64`.
    AnyNumber where [] => Require<<NodeKind<N> as Kind>::IsNumber, Mistyped<N, f64>>;
    /// It is a flag, which is summed as 0 or 1, or else it meets `D`.
    FlagOr<D> where [N: OfKind<bool>, D: Demand<N>] => Pick<Declared<N, bool>, Fine, D::Evidence>;
    /// It is the same for all members of a group.
    ForGroup where [] => Forbid<IsPerson<NodeLevel<N>>, slips::PersonInGroup<Person>>;
    /// It is per `Period`, as a name's suffix says.
    InPeriodOf<Period> where [PeriodOf<N>: SameExponents<Period>] => Require<
        Or<IsTable<N>, <PeriodOf<N> as SameExponents<Period>>::Equal>,
        slips::WrongSuffix<NodeUnit<N>, Period>,
    >;
    /// It is no flow, as a name without a suffix says.
    NoPeriod where [] => Pick<IsTable<N>, Fine, Forbid<IsFlow<NodeUnit<N>>, slips::MissingSuffix<NodeUnit<N>>>>;
    /// It belongs to the group `G`, as a name's suffix says.
    OfGroup<G> where [G: Group, <NodeGroup<N> as Group>::Id: IsEqual<G::Id, Output: Bool>]
        => Require<SameGroup<NodeGroup<N>, G>, slips::WrongGroup<NodeGroup<N>, G>>;
    /// It is no group's total, as a name without a suffix says.
    NoGroup where [] => Forbid<IsTotal<NodeLevel<N>>, slips::MissingGroup<NodeLevel<N>>>;
    /// It can follow `when`.
    Condition where [N: OfKind<bool>] => Require<Declared<N, bool>, slips::NoCondition<NodeKind<N>>>;
    /// It can hold the `p_id` of another person.
    Pointer where [N: OfKind<i64>] => Require<
        And<Declared<N, i64>, And<IsDimensionless<NodeUnit<N>>, IsPerson<NodeLevel<N>>>>,
        slips::NoPointer<()>,
    >;
    /// It can have a default other than zero.
    NoMoney where [] => Forbid<HasMoney<NodeUnit<N>>, slips::MoneyDefault<NodeUnit<N>>>;
    /// Its bare numbers are the same in every run currency.
    Moneyless where [] => Forbid<Or<HasMoney<NodeUnit<N>>, HasMoney<NodeInput<N>>>, slips::MoneyInGrouping<NodeUnit<N>>>;
    /// It can be summed over persons.
    Summable where [] => Then<
        Forbid<IsTotal<NodeLevel<N>>, slips::SummedTotal<NodeLevel<N>>>,
        Forbid<IsPoint<NodeUnit<N>>, slips::PointAsNumber<NodeUnit<N>>>,
    >;
    /// It can be pivoted.
    ATotal where [] => Require<IsTotal<NodeLevel<N>>, slips::PivotOfPerson<NodeLevel<N>>>;
    /// The shape `S` can stand in for it, as another formula or in a hypothesis.
    Replaceable<S> where [
        S: Shape,
        NodeUnit<N>: SameUnit<S::Unit>,
        NodeInput<N>: SameUnit<S::Input>,
        NodeLevel<N>: Levels<S::Level>,
    ] => Then<
        Excuse<S::Unit>,
        UnitCheck<replace::Words, NodeUnit<N>, S::Unit>,
        UnitCheck<replace::Words, NodeInput<N>, S::Input>,
        LevelCheck<replace::Words, NodeLevel<N>, S::Level>,
    >;
    /// It can take the place of the node `Changed` in a hypothesis.
    Replaces<Changed> where [
        Changed: Node + OfKind<f64> + OfKind<Dict>,
        Exactly<NodeKind<Changed>>: Demand<N>,
        Replaceable<N::Shape>: Demand<Changed>,
    ] => Then<
        Then<Excuse<NodeUnit<Changed>>, Forbid<Declared<Changed, Dict>, slips::ReplacedDict<()>>>,
        Pick<Declared<Changed, f64>, Met<AnyNumber, N>, Met<Exactly<NodeKind<Changed>>, N>>,
        Met<Replaceable<N::Shape>, Changed>,
    >;
}

type Met<D, N> = <D as Demand<N>>::Evidence;

/// The node `Self` under the demands `D`. If one fails its unit is broken, so no error follows.
pub trait Taken<D = AnyNumber>: Sized {
    type Unit;
    type Float;
    type Whole;
    type Table<'a>;
    const EDGE: Slot<(Self, D)> = slot();
}

pub type Outcome<N, D> = Then<Excuse<NodeUnit<N>>, Met<D, N>>;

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
