//! Whether two units are the same, and if not, which cure applies.

use std::ops::Sub;

use typenum::{B0, B1, Diff};

use super::evidence::{Evidence, Fine};
use super::exponents::{AllZero, Exponents, HasMoney, IsDimensionless, Ratio};
use super::logic::{And, Bool, If, Or};
use super::messages::{Wording, kinds};
use super::units::{Flow, IsFlow, Measured, Naught, Open, Point, Unit};

/// What a comparison of two types found, before an operation words it.
pub trait Finding {
    type Worded<W: Wording, Found, Expected>: Evidence;
}

pub struct Agree;

/// A difference. `KIND` is one of [`kinds`] and picks the cure.
pub struct Clash<const KIND: u8>;

impl Finding for Agree {
    type Worded<W: Wording, Found, Expected> = Fine;
}

impl<const KIND: u8> Finding for Clash<KIND> {
    type Worded<W: Wording, Found, Expected> = W::Failed<Found, Expected, KIND>;
}

pub type Worded<F, W, Found, Expected> = <F as Finding>::Worded<W, Found, Expected>;

/// Compares the unit `Found` with the expected unit `Self`.
pub trait SameUnit<Found> {
    /// The unit of both.
    type Joined;
    type Finding: Finding;
}

impl<E: Unit, F: Unit> SameUnit<F> for E
where
    (E::Sort, F::Sort): BySort<E, F>,
{
    type Joined = <(E::Sort, F::Sort) as BySort<E, F>>::Joined;
    type Finding = <(E::Sort, F::Sort) as BySort<E, F>>::Finding;
}

pub type JoinedUnit<E, F> = <E as SameUnit<F>>::Joined;
pub type UnitCheck<W, E, F> = Worded<<E as SameUnit<F>>::Finding, W, F, E>;

pub trait BySort<E, F> {
    type Joined;
    type Finding: Finding;
}

macro_rules! by_sort {
    ($([$($generic:ident),*] $expected:ty, $found:ty => $joined:ident, $finding:ty $(where $bound:path)?;)*) => {$(
        impl<E, F $(, $generic)*> BySort<E, F> for ($expected, $found) $(where E: $bound)? {
            type Joined = $joined;
            type Finding = $finding;
        }
    )*};
}

type Calendar = Clash<{ kinds::Calendar }>;

by_sort! {
    []     Measured, Measured => E, E::Finding where SameExponents<F>;
    [S]    Measured, Point<S> => E, Calendar;
    []     Measured, Naught   => E, Agree;
    [X]    Measured, Open<X>  => E, Agree;
    [S]    Point<S>, Measured => E, Calendar;
    [S, T] Point<S>, Point<T> => E, E::PointFinding where SameExponents<F>;
    [S]    Point<S>, Naught   => E, Calendar;
    [S, X] Point<S>, Open<X>  => E, Agree;
    []     Naught,   Measured => F, Agree;
    [S]    Naught,   Point<S> => F, Calendar;
    []     Naught,   Naught   => E, Agree;
    [X]    Naught,   Open<X>  => F, Agree;
    [X]    Open<X>,  Measured => F, Agree;
    [X, S] Open<X>,  Point<S> => F, Agree;
    [X]    Open<X>,  Naught   => E, Agree;
    [X, Y] Open<X>,  Open<Y>  => E, Agree;
}

/// Compares exponents.
pub trait SameExponents<F> {
    type Equal: Bool;
    type Finding: Finding;
    type PointFinding: Finding;
}

pub type RatioOf<A, B> = Diff<<A as Unit>::Exponents, <B as Unit>::Exponents>;

impl<E: Unit, F: Unit> SameExponents<F> for E
where
    E::Exponents: Sub<F::Exponents, Output: Exponents<AllZero: Diagnose<E, F>>>,
{
    type Equal = AllZero<RatioOf<E, F>>;
    type Finding = <Self::Equal as Diagnose<E, F>>::Finding;
    type PointFinding = <Self::Equal as Diagnose<E, F>>::PointFinding;
}

/// Looks for the cure only where the units differ, which keeps correct code quick to check.
pub trait Diagnose<E, F> {
    type Finding: Finding;
    type PointFinding: Finding;
}

impl<E, F> Diagnose<E, F> for B1 {
    type Finding = Agree;
    type PointFinding = Agree;
}

type Cure<E, F> = If<
    <RatioOf<E, F> as Ratio>::IsFactor,
    If<And<IsFlow<E>, IsFlow<F>>, <<E as Unit>::Flow as Flow>::Cure, Clash<{ kinds::Scale }>>,
    If<
        Or<IsDimensionless<E>, IsDimensionless<F>>,
        If<Or<HasMoney<E>, HasMoney<F>>, Clash<{ kinds::BareMoney }>, Clash<{ kinds::Bare }>>,
        Clash<{ kinds::Dimension }>,
    >,
>;

impl<E: Unit, F: Unit> Diagnose<E, F> for B0
where
    E::Exponents: Sub<F::Exponents, Output: Ratio>,
    Cure<E, F>: Finding,
{
    type Finding = Cure<E, F>;
    type PointFinding = Calendar;
}
