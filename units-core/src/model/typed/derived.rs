//! The types of nodes that are derived from others: by name, or by an attribute on an argument.

use std::marker::PhantomData;

use super::declared_type::DeclaredType;
use super::demands::{AFlow, NodePeriod, Outcome};
use super::node::*;
use crate::model::declaration::NodeRef;
use crate::quantity::check_result::{Keep, Then};
use crate::quantity::conversion::{InPeriod, Restated};
use crate::quantity::levels::{Group, IsPerson, IsTotal, NoLevel, Person, Total};
use crate::quantity::logic::{If, Or};
use crate::quantity::product::{UnitOver, UnitTimes};
use crate::quantity::units::{EarlierError, Months, Unit, Years, value_of};
use crate::vocabulary::{self, Axis};

macro_rules! derived {
    ($($(#[$doc:meta])* $name:ident<N $(, $other:ident: $bound:path)?> where [$($bounds:tt)*]
        => $shape:ty, $reference:expr;)*) => {$(
        $(#[$doc])*
        pub struct $name<N $(, $other)?>(PhantomData<(N, $($other)?)>);

        impl<N: Node $(, $other: $bound + 'static)?> Node for $name<N $(, $other)?>
        where
            $shape: Shape,
            $($bounds)*
        {
            type Shape = $shape;
            const REF: NodeRef = $reference;
        }
    )*};
}

type Quotient<N, U> = <NodeUnit<N> as UnitOver<U>>::Unit;

type Flowed<N> = <NodeUnit<N> as UnitTimes<NodePeriod<N>>>::Unit;

derived! {
    /// `betrag_y` from `betrag_m`.
    Variant<N, Period: Unit> where [NodeUnit<N>: Restated<Period>]
        => Is<f64, InPeriod<NodeUnit<N>, Period>, NodeLevel<N>, NodeGroup<N>>,
        NodeRef { period: Some(period_of::<Period>()), ..N::REF };
    /// `betrag_m_hh` from `betrag_m`.
    Summed<N, G: Group> where []
        => Is<<NodeType<N> as DeclaredType>::Summed, NodeUnit<N>, Total<G>, G>,
        NodeRef { sum_over: Some(G::NAME), ..N::REF };
    /// `#[join]`: another person's value is this person's column, and a total stays a total.
    Joined<N> where []
        => Is<NodeType<N>, NodeUnit<N>, If<IsTotal<NodeLevel<N>>, NodeLevel<N>, Person>, NodeGroup<N>>,
        N::REF;
    /// A group's id in a function of that group, whose members share it.
    SharedId<N> where [] => Is<NodeType<N>, NodeUnit<N>, NoLevel>, N::REF;
    /// `#[der(N, wrt = W)]`
    Slope<N, W: Node> where [NodeUnit<N>: UnitOver<NodeUnit<W>>]
        => Is<
            f64,
            Keep<Then<EarlierError<NodeUnit<N>>, EarlierError<NodeUnit<W>>>, Quotient<N, NodeUnit<W>>>,
            If<Or<IsPerson<NodeLevel<N>>, IsPerson<NodeLevel<W>>>, Person, NoLevel>,
            Person,
        >,
        N::REF;
    /// `#[over(mean)]`
    MeanOver<N> where [] => Is<f64, NodeUnit<N>, NodeLevel<N>, NodeGroup<N>>, N::REF;
    /// `#[over(sum)]`: what flowed is an amount.
    SumOver<N> where [NodeUnit<N>: UnitTimes<NodePeriod<N>>]
        => Is<NodeType<N>, Keep<Outcome<N, AFlow>, Flowed<N>>, NodeLevel<N>, NodeGroup<N>>,
        N::REF;
    /// `#[over(count)]`
    CountOver<N> where [] => Is<i64, Months, NodeLevel<N>, NodeGroup<N>>, N::REF;
    /// `#[der(N, wrt = YEAR)]`
    Change<N> where [NodeUnit<N>: UnitOver<Years>]
        => Is<f64, Keep<EarlierError<NodeUnit<N>>, Quotient<N, Years>>, NodeLevel<N>, NodeGroup<N>>,
        N::REF;
}

/// Names a view by a tuple. As a generic argument, a misspelt node would be reported twice.
pub trait Viewed {
    type Node;
}

pub struct ByJoin;
pub struct ByMembers;
pub struct BySlope;
pub struct ByChange;
pub struct ByMean;
pub struct BySum;
pub struct ByCount;

impl<N> Viewed for (N, ByJoin) {
    type Node = Joined<N>;
}

impl<N> Viewed for (N, ByMembers) {
    type Node = SharedId<N>;
}

impl<N, W> Viewed for (N, W, BySlope) {
    type Node = Slope<N, W>;
}

impl<N> Viewed for (N, ByChange) {
    type Node = Change<N>;
}

impl<N> Viewed for (N, ByMean) {
    type Node = MeanOver<N>;
}

impl<N> Viewed for (N, BySum) {
    type Node = SumOver<N>;
}

impl<N> Viewed for (N, ByCount) {
    type Node = CountOver<N>;
}

/// The period of a node that is a flow, for the engine.
pub trait HasPeriod: Node {
    const PERIOD: Option<vocabulary::Period> = value_of::<NodeUnit<Self>>().period();
}

impl<N: Node> HasPeriod for N {}

#[diagnostic::do_not_recommend]
impl<N: HasCategory<C>, C> HasCategory<C> for Joined<N> {}

const fn period_of<Period: Unit>() -> vocabulary::Period {
    let mut index = 0;
    while value_of::<Period>().exponent(Axis::Time(vocabulary::Period::ALL[index])) == 0 {
        index += 1;
    }
    vocabulary::Period::ALL[index]
}
