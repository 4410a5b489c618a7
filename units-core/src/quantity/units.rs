//! The readable unit types, each of which carries its exponents.

use std::marker::PhantomData;
use std::ops::{Add, Mul, Sub};

use typenum::{B0, B1, Diff, P1, P2, P3, Prod, Sum, Z0, tarr};

use super::check_result::{CheckResult, Pass, Suppressed};
use super::exponents::Exponents;
use super::logic::{Bool, Not};
use super::messages::cures;
use super::sameness::{Agreement, Clash};
use crate::vocabulary;

/// A unit as a type.
pub trait Unit {
    type Sort: Sort;
    type Exponents: Exponents;
    /// Whether the unit is per period, and per which.
    type Flow: Flow;
    /// The `Flow` of `Per<Of, Self>`: a flow if this unit is a period.
    type AsDivisorOf<Of>: Flow;
}

/// The unit as a value.
pub const fn value_of<U: Unit>() -> vocabulary::Unit {
    vocabulary::Unit::new(U::Exponents::VALUES, U::Sort::IS_POINT).with_own(U::Exponents::OWN)
}

/// The sort of a unit: an ordinary one, a calendar point, or one of those that fit any other.
pub trait Sort {
    type IsPoint: Bool;
    /// Whether it is a calendar day.
    type IsDay: Bool;
    type IsZero: Bool;
    /// Whether it fits every unit.
    type IsOpen: Bool;
    /// [`Suppressed`] if the unit stems from a mistake that has been reported, and otherwise [`Pass`].
    type EarlierError: CheckResult;
    /// For a calendar point the duration between two of them; otherwise `U`.
    type Step<U>;
    const IS_POINT: bool = false;
}

pub type IsPoint<U> = <<U as Unit>::Sort as Sort>::IsPoint;
pub type IsDay<U> = <<U as Unit>::Sort as Sort>::IsDay;
pub type IsZero<U> = <<U as Unit>::Sort as Sort>::IsZero;
pub type IsOpen<U> = <<U as Unit>::Sort as Sort>::IsOpen;
pub type EarlierError<U> = <<U as Unit>::Sort as Sort>::EarlierError;
pub type IsBroken<U> = Not<<EarlierError<U> as CheckResult>::IsPass>;
pub type Step<U> = <<U as Unit>::Sort as Sort>::Step<U>;

/// An ordinary unit.
pub struct Measured;
/// A point in the calendar, with the duration between two of them.
pub struct Point<Duration>(PhantomData<Duration>);
/// The unit of the literal zero.
pub struct ZeroSort;
/// Like [`ZeroSort`], but it also fits a calendar point.
pub struct AnySort;
/// A unit that fits every other, with the result that it adds to each check.
pub struct OpenSort<E>(PhantomData<E>);

impl Sort for Measured {
    type IsPoint = B0;
    type IsDay = B0;
    type IsZero = B0;
    type IsOpen = B0;
    type EarlierError = Pass;
    type Step<U> = U;
}

/// The duration between two neighbouring calendar points.
pub trait PointStep {
    type IsDay: Bool;
}

impl PointStep for Years {
    type IsDay = B0;
}

impl PointStep for Months {
    type IsDay = B0;
}

impl PointStep for Days {
    type IsDay = B1;
}

impl<Duration: PointStep> Sort for Point<Duration> {
    type IsPoint = B1;
    type IsDay = Duration::IsDay;
    type IsZero = B0;
    type IsOpen = B0;
    type EarlierError = Pass;
    type Step<U> = Duration;
    const IS_POINT: bool = true;
}

impl Sort for ZeroSort {
    type IsPoint = B0;
    type IsDay = B0;
    type IsZero = B1;
    type IsOpen = B0;
    type EarlierError = Pass;
    type Step<U> = U;
}

impl Sort for AnySort {
    type IsDay = B0;
    type IsPoint = B0;
    type IsZero = B1;
    type IsOpen = B0;
    type EarlierError = Pass;
    type Step<U> = U;
}

impl<E: CheckResult> Sort for OpenSort<E> {
    type IsPoint = B0;
    type IsDay = B0;
    type IsZero = B0;
    type IsOpen = B1;
    type EarlierError = E;
    type Step<U> = U;
}

/// Whether a unit is per period.
pub trait Flow {
    type IsFlow: Bool;
    /// The unit without its period.
    type Of;
    /// The period, or [`Dimensionless`].
    type Period;
    /// The cure for a unit that differs from this one by a factor.
    type Cure: Agreement;
}

pub struct NoFlow;
pub struct FlowOf<Of, Period, const CURE: u8>(PhantomData<(Of, Period)>);

impl Flow for NoFlow {
    type IsFlow = B0;
    type Of = Dimensionless;
    type Period = Dimensionless;
    type Cure = Clash<{ cures::Scale }>;
}

impl<Of, Period, const CURE: u8> Flow for FlowOf<Of, Period, CURE>
where
    Clash<CURE>: Agreement,
{
    type IsFlow = B1;
    type Of = Of;
    type Period = Period;
    type Cure = Clash<CURE>;
}

pub type IsFlow<U> = <<U as Unit>::Flow as Flow>::IsFlow;
pub type PeriodOf<U> = <<U as Unit>::Flow as Flow>::Period;

macro_rules! named_units {
    ($($(#[$doc:meta])* $name:ident: $sort:ty, $exponents:ty $(, $cure:ident)?;)*) => {$(
        $(#[$doc])*
        pub enum $name {}

        impl Unit for $name {
            type Sort = $sort;
            type Exponents = $exponents;
            type Flow = NoFlow;
            type AsDivisorOf<Of> = named_units!(@divisor Of $($cure)?);
        }
    )*};
    (@divisor $of:ident) => { NoFlow };
    (@divisor $of:ident $cure:ident) => { FlowOf<$of, Self, { cures::$cure }> };
}

type Like<U> = <U as Unit>::Exponents;

named_units! {
    /// A rate, a count, an id or a bare number.
    Dimensionless: Measured, tarr![Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0];
    /// Money, in the run currency.
    Currency: Measured, tarr![P1, Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0];
    /// Hours of work.
    WorkingHours: Measured, tarr![Z0, P1, Z0, Z0, Z0, Z0, Z0, Z0, Z0];
    /// An area in square meters.
    SquareMeters: Measured, tarr![Z0, Z0, P1, Z0, Z0, Z0, Z0, Z0, Z0];
    /// An area in hectares.
    Hectares: Measured, tarr![Z0, Z0, Z0, P1, Z0, Z0, Z0, Z0, Z0];
    /// A duration in years.
    Years: Measured, tarr![Z0, Z0, Z0, Z0, P1, Z0, Z0, Z0, Z0];
    /// A duration in quarters.
    Quarters: Measured, tarr![Z0, Z0, Z0, Z0, Z0, P1, Z0, Z0, Z0];
    /// A duration in months.
    Months: Measured, tarr![Z0, Z0, Z0, Z0, Z0, Z0, P1, Z0, Z0];
    /// A duration in weeks.
    Weeks: Measured, tarr![Z0, Z0, Z0, Z0, Z0, Z0, Z0, P1, Z0];
    /// A duration in days.
    Days: Measured, tarr![Z0, Z0, Z0, Z0, Z0, Z0, Z0, Z0, P1];
    /// Per hour of work.
    WorkingHour: Measured, Like<WorkingHours>;
    /// Per square meter.
    SquareMeter: Measured, Like<SquareMeters>;
    /// Per hectare.
    Hectare: Measured, Like<Hectares>;
    /// The period of `_y`.
    Year: Measured, Like<Years>, PerYear;
    /// The period of `_q`.
    Quarter: Measured, Like<Quarters>, PerQuarter;
    /// The period of `_m`.
    Month: Measured, Like<Months>, PerMonth;
    /// The period of `_w`.
    Week: Measured, Like<Weeks>, PerWeek;
    /// The period of `_d`.
    Day: Measured, Like<Days>, PerDay;
    /// A year of the calendar, such as a year of birth.
    CalendarYear: Point<Years>, Like<Years>;
    /// A month of the calendar.
    CalendarMonth: Point<Months>, Like<Months>;
    /// A day of the calendar, such as a day of birth.
    CalendarDay: Point<Days>, Like<Days>;
    /// The literal zero, which fits every unit but a calendar point.
    LiteralZero: ZeroSort, Like<Dimensionless>;
    /// Infinity, or the value that a `None` lacks. Either is the same in every unit.
    AnyUnit: AnySort, Like<Dimensionless>;
    /// What `unsafe_unit` gives: it fits every unit.
    Unchecked: OpenSort<Pass>, Like<Dimensionless>;
    /// The outcome of a mistake that has been reported: it fits every unit.
    Broken: OpenSort<Suppressed>, Like<Dimensionless>;
}

/// `A` per `B`.
pub struct Per<A, B>(PhantomData<(A, B)>);

/// The exponents of a quotient. If this bound stood on `Per` itself, rustc would subtract them anew
/// in each function that only asks for the unit's sort. That a trait holds, it remembers.
pub trait ExponentsOver<B> {
    type Exponents: Exponents;
}

impl<A: Unit, B: Unit> ExponentsOver<B> for A
where
    A::Exponents: Sub<B::Exponents, Output: Exponents>,
{
    type Exponents = Diff<A::Exponents, B::Exponents>;
}

impl<A: ExponentsOver<B>, B: Unit> Unit for Per<A, B> {
    type Sort = Measured;
    type Exponents = A::Exponents;
    type Flow = B::AsDivisorOf<A>;
    type AsDivisorOf<Of> = NoFlow;
}

/// `A` times `B`.
pub struct Times<A, B>(PhantomData<(A, B)>);

impl<A: Unit, B: Unit> Unit for Times<A, B>
where
    A::Exponents: Add<B::Exponents, Output: Exponents>,
{
    type Sort = Measured;
    type Exponents = Sum<A::Exponents, B::Exponents>;
    type Flow = NoFlow;
    type AsDivisorOf<Of> = NoFlow;
}

macro_rules! powers {
    ($($(#[$doc:meta])* $name:ident: $power:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name<A>(PhantomData<A>);

        impl<A: Unit<Exponents: Mul<$power, Output: Exponents>>> Unit for $name<A> {
            type Sort = Measured;
            type Exponents = Prod<A::Exponents, $power>;
            type Flow = NoFlow;
            type AsDivisorOf<Of> = NoFlow;
        }
    )*};
}

powers! {
    /// `A` times `A`.
    Squared: P2;
    /// `A` times `A` times `A`.
    Cubed: P3;
}
