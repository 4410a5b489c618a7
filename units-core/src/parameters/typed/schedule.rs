//! Schedules and lookup tables with their units.

use std::marker::PhantomData;

use super::arguments::Schedule;
use super::from_value::{FromValue, mistyped};
use crate::__opaque;
use crate::parameters::value::{FewPieces, KeyedValues};
use crate::parameters::{ScheduleValue, Value};
use crate::quantity::logic::Bool;
use crate::quantity::number::{FromNumber, IsWhole, Number};
use crate::quantity::scalar::Scalar;
use crate::quantity::units::value_of;

/// Selects the methods of a schedule in `look_up`.
pub struct ScheduleMethods;

/// A schedule from the quantity `In` to the quantity `Out`, whose level follows the rule `Yields`.
pub struct TypedSchedule<'a, In, Out, Yields> {
    pub(super) schedule: &'a ScheduleValue,
    /// The values for whole numbers: of `at`, and of `at_clamped`.
    keyed: [KeyedValues<'a>; 2],
    wholes: KeyedValues<'a, i64>,
    few: Option<FewPieces>,
    /// Whether `at` goes to the few pieces.
    takes_few: bool,
    /// Whether the loop is compiled to know that `at_clamped` finds each whole number.
    has_all_keys: bool,
    units: PhantomData<fn(In) -> (Out, Yields)>,
}

impl<In, Out: Scalar<Number: FromNumber>, Yields> TypedSchedule<'_, In, Out, Yields> {
    #[inline(always)]
    pub(super) fn at<X: Number>(&self, x: X, is_clamped: bool) -> Out::Number {
        if X::IsWhole::VALUE && is_clamped && self.has_all_keys {
            return match IsWhole::<Out::Number>::VALUE {
                true => FromNumber::from_number(self.wholes.nearest(x.whole())),
                false => FromNumber::from_number(self.keyed[1].nearest(x.whole())),
            };
        }
        let found = self.float_at(x, is_clamped);
        let number = Out::Number::from_number(found);
        if IsWhole::<Out::Number>::VALUE {
            // A hypothesis can put a table of fractions in the place of one of whole numbers.
            assert!(number.float() == found, "a table gave {found} where a whole number is needed");
        }
        number
    }

    #[inline(always)]
    fn float_at<X: Number>(&self, x: X, is_clamped: bool) -> f64 {
        if let (Some(few), true, false) = (&self.few, self.takes_few, is_clamped) {
            return few.at(x.float());
        }
        if X::IsWhole::VALUE
            && let Some(value) = self.keyed[usize::from(is_clamped)].get(x.whole(), is_clamped)
        {
            return value;
        }
        if is_clamped { self.schedule.at_clamped(x.float()) } else { self.schedule.at(x.float()) }
    }
}

impl<In, Out, Yields> Clone for TypedSchedule<'_, In, Out, Yields> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<In, Out, Yields> Copy for TypedSchedule<'_, In, Out, Yields> {}

impl<In: Scalar, Out, Yields> TypedSchedule<'_, In, Out, Yields> {
    /// A schedule of money is mostly a tariff with few pieces, and any other mostly goes by ages,
    /// years or counts. The fast path is compiled for the likelier form.
    const TAKES_MONEY: bool = value_of::<In::Unit>().has_currency();
}

impl<'a, In: Scalar, Out: Scalar, Yields> FromValue<'a> for TypedSchedule<'a, In, Out, Yields> {
    const HAS_FAST_PATH: bool = true;

    #[inline(always)]
    fn from_value(value: &'a Value) -> Self {
        let Value::Mapping(schedule) = value else { mistyped() };
        let (keyed, wholes, few) =
            (schedule.keyed(), schedule.keyed_wholes(), schedule.few_pieces());
        let takes_few = !Self::TAKES_MONEY && few.is_some();
        Self { schedule, keyed, wholes, few, takes_few, has_all_keys: false, units: PhantomData }
    }

    #[inline(always)]
    fn fits_fast_path(&self) -> bool {
        match (Self::TAKES_MONEY, IsWhole::<Out::Number>::VALUE) {
            (true, _) => self.few.is_some(),
            (false, true) => !self.wholes.is_empty(),
            (false, false) => !self.keyed[1].is_empty(),
        }
    }

    #[inline(always)]
    fn fast_path(self) -> Self {
        match Self::TAKES_MONEY {
            true => Self { few: Some(self.few.unwrap_or_default()), takes_few: true, ..self },
            false => Self { has_all_keys: true, ..self },
        }
    }
}

__opaque!(['a, In, Out, Yields] TypedSchedule<'a, In, Out, Yields>, Schedule, ScheduleMethods, |_| 0);
