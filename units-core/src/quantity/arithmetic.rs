//! The operations on two numbers.

use std::cmp::Ordering;

use typenum::{B0, B1};

use super::evidence::{Evidence, Fine, Keep, Then};
use super::exponents::HasMoney;
use super::levels::{JoinedLevel, Level, LevelCheck, Levels, RateOf, ScalingCheck};
use super::logic::{And, Forbid, Or, Pick};
use super::messages::{Wording, add, compare, kinds, multiply, pass, remainder, slips, subtract};
use super::number::{Classes, FromNumber, Meet, Number};
use super::operation::Operation;
use super::product::{UnitOver, UnitTimes};
use super::real::Real;
use super::sameness::{Clash, JoinedUnit, SameUnit, UnitCheck, Worded};
use super::scalar::{LevelOf, NumberOf, Quantity, Scalar, UnitOf, Usable};
use super::units::{CalendarMonth, CalendarYear, Dimensionless, Excuse, IsPoint, Step, Unit};

type Wider<A, B> = <NumberOf<A> as Number>::With<NumberOf<B>>;

#[inline(always)]
fn widened<R: Real>((a, b): (impl Scalar, impl Scalar)) -> (R, R) {
    (R::from_number(a.number()), R::from_number(b.number()))
}

/// The unit of an operation on the units `A` and `B`, and whether it is allowed.
pub trait UnitRule<A, B> {
    type Unit;
    type Evidence: Evidence;
}

/// The level of an operation on the levels `A` and `B`, and whether it is allowed.
pub trait LevelRule<A, B> {
    type Level;
    type Evidence: Evidence;
}

macro_rules! rules {
    ($rule:ident<$output:ident>: $(
        [$($wording:ident)?] $name:ty where [$($bounds:tt)*] => $result:ty, $evidence:ty;
    )*) => {$(
        impl<A, B $(, $wording: Wording)?> $rule<A, B> for $name where $($bounds)* {
            type $output = $result;
            type Evidence = $evidence;
        }
    )*};
}

/// Both sides are alike. `W` words the error.
pub struct Alike<W>(W);
/// Both sides are alike, and no calendar points.
pub struct AlikeAmounts<W>(W);
/// Both sides are alike, and the result is a pure number.
pub struct Angle;
pub struct Adding<Points = ()>(Points);
pub struct Subtracting<Points = ()>(Points);
pub struct Multiplying;
pub struct Dividing;
/// A whole quotient of money depends on the run currency, unless the divisor is alike.
pub struct DividingWhole;
/// A calendar year and the number of a month.
pub struct Dating;

type Points<A, B> = (IsPoint<A>, IsPoint<B>);
type CalendarClash<W, A, B> = Worded<Clash<{ kinds::Calendar }>, W, B, A>;
type NoPoints<W, A, B> = Forbid<Or<IsPoint<A>, IsPoint<B>>, CalendarClash<W, A, B>>;
type RuleUnit<R, A, B> = <R as UnitRule<A, B>>::Unit;
type RuleEvidence<R, A, B> = <R as UnitRule<A, B>>::Evidence;

rules! { UnitRule<Unit>:
    [W] Alike<W> where [A: SameUnit<B>] => JoinedUnit<A, B>, UnitCheck<W, A, B>;
    [W] AlikeAmounts<W> where [A: Unit + SameUnit<B>, B: Unit]
        => JoinedUnit<A, B>, Then<NoPoints<W, A, B>, UnitCheck<W, A, B>>;
    [] Angle where [AlikeAmounts<compare::Words>: UnitRule<A, B>]
        => Dimensionless, RuleEvidence<AlikeAmounts<compare::Words>, A, B>;

    [] Adding where [A: Unit, B: Unit, Adding<Points<A, B>>: UnitRule<A, B>]
        => RuleUnit<Adding<Points<A, B>>, A, B>, RuleEvidence<Adding<Points<A, B>>, A, B>;
    [] Adding<(B0, B0)> where [A: SameUnit<B>] => JoinedUnit<A, B>, UnitCheck<add::Words, A, B>;
    [] Adding<(B1, B0)> where [A: Unit, Step<A>: SameUnit<B>]
        => A, Worded<<Step<A> as SameUnit<B>>::Finding, add::Words, B, A>;
    [] Adding<(B0, B1)> where [B: Unit, A: SameUnit<Step<B>>]
        => B, Worded<<A as SameUnit<Step<B>>>::Finding, add::Words, B, A>;
    [] Adding<(B1, B1)> where [] => A, CalendarClash<add::Words, A, B>;

    [] Subtracting where [A: Unit, B: Unit, Subtracting<Points<A, B>>: UnitRule<A, B>]
        => RuleUnit<Subtracting<Points<A, B>>, A, B>, RuleEvidence<Subtracting<Points<A, B>>, A, B>;
    [] Subtracting<(B0, B0)> where [A: SameUnit<B>]
        => JoinedUnit<A, B>, UnitCheck<subtract::Words, A, B>;
    [] Subtracting<(B1, B0)> where [A: Unit, Step<A>: SameUnit<B>]
        => A, Worded<<Step<A> as SameUnit<B>>::Finding, subtract::Words, B, A>;
    [] Subtracting<(B0, B1)> where [A: SameUnit<B>, B: Unit]
        => Step<B>, UnitCheck<subtract::Words, A, B>;
    [] Subtracting<(B1, B1)> where [A: SameUnit<B>, B: Unit]
        => Step<B>, UnitCheck<subtract::Words, A, B>;

    [] Multiplying where [A: Unit + UnitTimes<B>, B: Unit]
        => <A as UnitTimes<B>>::Unit, NoPoints<multiply::Words, A, B>;
    [] Dividing where [A: Unit + UnitOver<B>, B: Unit]
        => <A as UnitOver<B>>::Unit, NoPoints<multiply::Words, A, B>;
    [] DividingWhole where [A: Unit + UnitOver<B, Unit: Unit> + SameUnit<B>, B: Unit]
        => <A as UnitOver<B>>::Unit, Then<
            NoPoints<multiply::Words, A, B>,
            Forbid<HasMoney<<A as UnitOver<B>>::Unit>, slips::WholeQuotient<B, A>>,
            Pick<And<HasMoney<A>, HasMoney<B>>, UnitCheck<remainder::Words, A, B>, Fine>,
        >;

    [] Dating where [CalendarYear: SameUnit<A>, Dimensionless: SameUnit<B>]
        => CalendarMonth, Then<
            UnitCheck<pass::Words, CalendarYear, A>,
            UnitCheck<pass::Words, Dimensionless, B>,
        >;
}

rules! { LevelRule<Level>:
    [W] Alike<W> where [A: Levels<B>] => JoinedLevel<A, B>, LevelCheck<W, A, B>;
    [] Angle where [A: Levels<B, Joined: Level>]
        => RateOf<JoinedLevel<A, B>>, LevelCheck<compare::Words, A, B>;
    [] Multiplying where [A: Levels<B>] => A::Product, ScalingCheck<multiply::Words, A, B>;
    [] Dividing where [A: Levels<B>] => A::Quotient, ScalingCheck<multiply::Words, A, B>;
}

type BinaryEvidence<Units, Lvls, A, B> = Then<
    Then<Excuse<UnitOf<B>>, Usable<A>>,
    Usable<B>,
    RuleEvidence<Units, UnitOf<A>, UnitOf<B>>,
    <Lvls as LevelRule<LevelOf<A>, LevelOf<B>>>::Evidence,
>;

macro_rules! operations {
    ($($name:ident: $units:ty, $levels:ty, $number:ty, |$a:ident, $b:ident| $body:expr;)*) => {$(
        pub struct $name;

        impl<A: Scalar, B: Scalar> Operation<(A, B)> for $name
        where
            $units: UnitRule<A::Unit, B::Unit>,
            $levels: LevelRule<A::Level, B::Level>,
        {
            type Evidence = BinaryEvidence<$units, $levels, A, B>;
            type Output = Quantity<
                $number,
                Keep<Self::Evidence, RuleUnit<$units, A::Unit, B::Unit>>,
                <$levels as LevelRule<A::Level, B::Level>>::Level,
            >;

            #[inline(always)]
            fn perform(operands: (A, B)) -> Self::Output {
                let ($a, $b) = widened::<$number>(operands);
                Quantity::new($body)
            }
        }
    )*};
}

type Compared = Alike<compare::Words>;
type Divided = AlikeAmounts<remainder::Words>;

operations! {
    Add: Adding, Alike<add::Words>, Wider<A, B>, |a, b| a.plus(b);
    Subtract: Subtracting, Alike<subtract::Words>, Wider<A, B>, |a, b| a.minus(b);
    Multiply: Multiplying, Multiplying, Wider<A, B>, |a, b| a.times(b);
    Divide: Dividing, Dividing, f64, |a, b| a / b;
    DivideWhole: DividingWhole, Dividing, Wider<A, B>, |a, b| a.euclidean_quotient(b);
    Remainder: Divided, Alike<remainder::Words>, Wider<A, B>, |a, b| a.remainder(b);
    EuclideanRemainder: Divided, Alike<remainder::Words>, Wider<A, B>, |a, b| a.euclidean_remainder(b);
    Min: Compared, Compared, Wider<A, B>, |a, b| a.least(b);
    Max: Compared, Compared, Wider<A, B>, |a, b| a.greatest(b);
    Hypot: AlikeAmounts<add::Words>, Alike<add::Words>, f64, |a, b| a.hypot(b);
    Powf: Compared, Multiplying, f64, |a, b| a.powf(b);
    RaiseTo: Compared, Multiplying, Wider<A, B>, |a, b| a.raised_to(b);
    Log: Compared, Multiplying, f64, |a, b| a.log(b);
    Atan2: Angle, Angle, f64, |a, b| a.atan2(b);
    MakeCalendarMonth: Dating, Compared, Wider<A, B>, |year, month| month_count(year, month);
}

#[inline(always)]
fn month_count<R: Real>(year: R, month: R) -> R {
    let (one, twelve) = (R::from_number(1), R::from_number(12));
    assert!(
        one <= month && month <= twelve,
        "`calendar_month` needs a month from 1 to 12, not {}",
        month.float()
    );
    year.times(twelve).plus(month.minus(one))
}

/// The upper bound of a `clamp`, or no number if it lies below the lower one.
pub struct UpperBound;

impl<A: Scalar, B: Scalar> Operation<(B, A)> for UpperBound {
    type Evidence = Usable<B>;
    type Output = Quantity<<B::Number as Number>::Real, Keep<Self::Evidence, B::Unit>, B::Level>;

    #[inline(always)]
    fn perform((upper, lower): (B, A)) -> Self::Output {
        let crossed = lower.number().float() > upper.number().float();
        Quantity::new(if crossed {
            Real::undefined()
        } else {
            FromNumber::from_number(upper.number())
        })
    }
}

type Meeting<A, B> = Classes<NumberOf<A>, NumberOf<B>>;
type NameOf<A> = <NumberOf<A> as Number>::Name;

macro_rules! comparisons {
    ($($name:ident -> $output:ty: |$a:ident, $b:ident| $body:expr;)*) => {$(
        pub struct $name;

        impl<A: Scalar, B: Scalar> Operation<(A, B)> for $name
        where
            Meeting<A, B>: Meet<A::Number, B::Number>,
            A::Unit: SameUnit<B::Unit>,
            A::Level: Levels<B::Level>,
        {
            type Evidence = Then<
                Then<Excuse<A::Unit>, Excuse<B::Unit>>,
                Worded<<Meeting<A, B> as Meet<A::Number, B::Number>>::Joining, compare::Words, NameOf<B>, NameOf<A>>,
                UnitCheck<compare::Words, A::Unit, B::Unit>,
                LevelCheck<compare::Words, A::Level, B::Level>,
            >;
            type Output = $output;

            #[inline(always)]
            fn perform(operands: (A, B)) -> $output {
                let ($a, $b) = widened::<Wider<A, B>>(operands);
                $body
            }
        }
    )*};
}

comparisons! {
    Equal -> bool: |a, b| a == b;
    Unequal -> bool: |a, b| a != b;
    Less -> bool: |a, b| a < b;
    LessOrEqual -> bool: |a, b| a <= b;
    Greater -> bool: |a, b| a > b;
    GreaterOrEqual -> bool: |a, b| a >= b;
    PartialOrder -> Option<Ordering>: |a, b| a.partial_cmp(&b);
    TotalOrder -> Ordering: |a, b| a.partial_cmp(&b).expect("NaN cannot be put in order");
}
