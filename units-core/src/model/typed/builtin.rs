//! The nodes that every model has.

use super::node::{Is, Node, written};
use crate::model::declaration::{NodeRef, Source};
use crate::quantity::levels::{NoLevel, Person};
use crate::quantity::units::{CalendarYear, Dimensionless};

macro_rules! builtin {
    ($($(#[$doc:meta])* $name:ident: $unit:ty, $level:ty;)*) => {$(
        $(#[$doc])*
        #[allow(non_camel_case_types)]
        pub enum $name {}

        impl Node for $name {
            type Shape = Is<i64, $unit, $level>;
            const REF: NodeRef = written(Source::Builtin(stringify!($name)));
        }
    )*};
}

builtin! {
    /// The node that holds each person's id.
    p_id: Dimensionless, Person;
    /// The node that holds the calendar year of the run's date.
    policy_year: CalendarYear, NoLevel;
    /// The node that holds the month of the run's date, from 1 to 12.
    policy_month: Dimensionless, NoLevel;
    /// The node that holds the day of the run's date, from 1.
    policy_day: Dimensionless, NoLevel;
}
