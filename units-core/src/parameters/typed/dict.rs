//! Dicts with a type for each leaf. `build.rs` makes a struct for each dict.

use std::marker::PhantomData;

use super::from_value::mistyped;
use super::selection::Selection;
use crate::parameters::value::KeyedValues;
use crate::parameters::{DictValue, Value};
use crate::quantity::logic::Bool;
use crate::quantity::number::{FromNumber, IsFlag};
use crate::quantity::scalar::Scalar;

/// Selects the methods of a dict in `look_up`.
pub struct DictMethods<'a>(PhantomData<&'a ()>);

/// An entry of a dict at the run's date, or what to say if a body reads it and it is not there.
#[derive(Clone, Copy)]
pub struct EntryRef<'a> {
    value: Result<&'a Value, (&'a DictValue, &'static str)>,
    /// The numbers under its integer keys.
    numbers: KeyedValues<'a>,
    /// Whether the loop is compiled to know that there are such numbers.
    has_numbers: bool,
    /// Whether it is looked up anew for each person. Only the leaves that are read are then searched.
    is_row: bool,
}

impl<'a> EntryRef<'a> {
    #[inline(always)]
    pub fn of(value: &'a Value) -> Self {
        Self::new(Ok(value), false)
    }

    #[inline(always)]
    pub(super) fn row(value: &'a Value) -> Self {
        Self::new(Ok(value), true)
    }

    #[inline(always)]
    fn new(value: Result<&'a Value, (&'a DictValue, &'static str)>, is_row: bool) -> Self {
        let numbers = match value {
            Ok(Value::Entries(dict)) => dict.numbers(),
            _ => KeyedValues::default(),
        };
        Self { value, numbers, has_numbers: false, is_row }
    }

    #[inline]
    fn child(self, key: &'static str) -> Self {
        let child = self.value.and_then(|value| {
            let dict = entries(value);
            dict.get(key).ok_or((dict, key))
        });
        Self::new(child, self.is_row)
    }

    #[inline(always)]
    pub(super) fn dict(self) -> &'a DictValue {
        entries(self.value.unwrap_or_else(|(dict, key)| dict.missing(key)))
    }

    /// Whether `at_clamped` cannot fail, if it gives the numbers that `S` selects.
    #[inline(always)]
    pub fn is_complete<S: Selection<'a>>(&self) -> bool {
        !(S::IsUniform::VALUE && S::Entry::IS_NUMBER && self.numbers.is_empty())
    }

    /// The same, in a form in which the compiler sees that.
    #[inline(always)]
    pub fn complete(self) -> Self {
        Self { has_numbers: true, ..self }
    }

    /// The entry under an integer key. If it `is_clamped`, the first and the last key also hold for
    /// those beyond them.
    #[inline(always)]
    pub(super) fn under<E: Entry<'a>>(self, key: i64, is_clamped: bool) -> E {
        let number = match is_clamped && self.has_numbers {
            true => Some(self.numbers.nearest(key)),
            false => self.numbers.get(key, is_clamped),
        };
        number.and_then(E::of_number).unwrap_or_else(
            #[inline(always)]
            || {
                let dict = self.dict();
                E::at(Self::row(if is_clamped { dict.at_clamped(key) } else { dict.at(key) }))
            },
        )
    }
}

#[inline(always)]
fn entries(value: &Value) -> &DictValue {
    let Value::Entries(dict) = value else { mistyped() };
    dict
}

/// A leaf or a nested dict.
pub trait Entry<'a>: Scalar + Sized {
    /// Whether it is a leaf, and no flag.
    const IS_NUMBER: bool = false;

    /// The leaf with this number.
    #[inline(always)]
    fn of_number(_: f64) -> Option<Self> {
        None
    }

    fn at(entry: EntryRef<'a>) -> Self;

    /// The field of a dict.
    #[inline(always)]
    fn field(dict: EntryRef<'a>, key: &'static str) -> Self {
        Self::at(dict.child(key))
    }

    /// Whether the date has every leaf of it.
    fn is_complete(&self) -> bool;
    /// The same, in a form in which the compiler sees that no leaf is missing.
    fn complete(self) -> Self;
}

/// A leaf that holds a `Q`.
pub struct Leaf<'a, Q: Scalar>(LeafValue<'a, Q::Number>);

#[derive(Clone, Copy)]
enum LeafValue<'a, N> {
    Found(N),
    Missing(&'a DictValue, &'static str),
    NotSearched(&'a DictValue, &'static str),
}

#[inline(always)]
fn number_in<N: FromNumber>(value: &Value) -> N {
    match *value {
        Value::Number(number) => N::from_number(number),
        Value::Flag(flag) => N::from_number(flag),
        _ => mistyped(),
    }
}

#[inline(never)]
fn search<N: FromNumber>(dict: &DictValue, key: &str) -> N {
    number_in(dict.get(key).unwrap_or_else(|| dict.missing(key)))
}

impl<Q: Scalar> Clone for Leaf<'_, Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Scalar> Copy for Leaf<'_, Q> {}

impl<Q: Scalar<Number: FromNumber>> Scalar for Leaf<'_, Q> {
    type Number = Q::Number;
    type Unit = Q::Unit;
    type Level = Q::Level;

    #[inline(always)]
    fn number(&self) -> Q::Number {
        match self.0 {
            LeafValue::Found(number) => number,
            LeafValue::Missing(dict, key) => dict.missing(key),
            LeafValue::NotSearched(dict, key) => search(dict, key),
        }
    }
}

impl<'a, Q: Scalar<Number: FromNumber>> Entry<'a> for Leaf<'a, Q> {
    const IS_NUMBER: bool = !IsFlag::<Q::Number>::VALUE;

    #[inline(always)]
    fn of_number(number: f64) -> Option<Self> {
        Self::IS_NUMBER.then(|| Self(LeafValue::Found(FromNumber::from_number(number))))
    }

    #[inline(always)]
    fn at(entry: EntryRef<'a>) -> Self {
        Self(match entry.value {
            Ok(value) => LeafValue::Found(number_in(value)),
            Err((dict, key)) => LeafValue::Missing(dict, key),
        })
    }

    #[inline(always)]
    fn field(dict: EntryRef<'a>, key: &'static str) -> Self {
        match dict.value {
            Ok(row) if dict.is_row => Self(LeafValue::NotSearched(entries(row), key)),
            _ => Self::at(dict.child(key)),
        }
    }

    #[inline(always)]
    fn is_complete(&self) -> bool {
        matches!(self.0, LeafValue::Found(_))
    }

    #[inline(always)]
    fn complete(self) -> Self {
        Self(LeafValue::Found(match self.0 {
            LeafValue::Found(number) => number,
            _ => FromNumber::from_number(false),
        }))
    }
}

/// What `at` finds in a dict.
pub trait Keyed<'a> {
    /// The `Selection` of its entries with integer keys.
    type ByNumber;
    /// The `Selection` of its entries with names.
    type ByName;

    fn entry(&self) -> EntryRef<'a>;
}

/// Makes the struct of one dict.
#[doc(hidden)]
#[macro_export]
macro_rules! __dict {
    ($name:ident<$a:lifetime> [$by_number:ty, $by_name:ty] { $($field:ident $key:literal: $type:ty,)* }) => {
        #[derive(Clone, Copy)]
        pub struct $name<$a> {
            $(pub $field: $type,)*
            __entry: $crate::__private::EntryRef<$a>,
        }

        impl<$a> $crate::__private::Entry<$a> for $name<$a> {
            #[cfg_attr(debug_assertions, inline)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn at(entry: $crate::__private::EntryRef<$a>) -> Self {
                Self { $($field: $crate::__private::Entry::field(entry, $key),)* __entry: entry }
            }

            #[inline(always)]
            fn is_complete(&self) -> bool {
                self.__entry.is_complete::<$by_number>() $(& $crate::__private::Entry::is_complete(&self.$field))*
            }

            #[inline(always)]
            fn complete(self) -> Self {
                Self { $($field: $crate::__private::Entry::complete(self.$field),)* __entry: self.__entry.complete() }
            }
        }

        impl<$a> $crate::__private::FromValue<$a> for $name<$a> {
            const HAS_FAST_PATH: bool = true;

            fn from_value(value: &$a $crate::__private::Value) -> Self {
                $crate::__private::Entry::at($crate::__private::EntryRef::of(value))
            }

            #[inline(always)]
            fn fits_fast_path(&self) -> bool {
                $crate::__private::Entry::is_complete(self)
            }

            #[inline(always)]
            fn fast_path(self) -> Self {
                $crate::__private::Entry::complete(self)
            }
        }

        impl<$a> $crate::__private::Keyed<$a> for $name<$a> {
            type ByNumber = $by_number;
            type ByName = $by_name;

            #[inline(always)]
            fn entry(&self) -> $crate::__private::EntryRef<$a> {
                self.__entry
            }
        }

        $crate::__opaque!([$a] $name<$a>, $crate::__private::Dict, $crate::__private::DictMethods<$a>, |_| 0);
    };
}
