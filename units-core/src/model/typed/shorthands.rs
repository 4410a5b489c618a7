//! Short paths for the types that most nodes spell: these stand at the root of the crate.
//!
//! Generated code takes the words for periods from `vocabulary::Period`.

use super::derived::Variant;
use super::node::Is;
use crate::quantity::levels::Person;
use crate::quantity::scalar::Quantity;
use crate::quantity::units::{Currency, Day, Month, Per, Quarter, Week, Year};

#[doc(hidden)]
pub type __Yearly<N> = Variant<N, Year>;
#[doc(hidden)]
pub type __Quarterly<N> = Variant<N, Quarter>;
#[doc(hidden)]
pub type __Monthly<N> = Variant<N, Month>;
#[doc(hidden)]
pub type __Weekly<N> = Variant<N, Week>;
#[doc(hidden)]
pub type __Daily<N> = Variant<N, Day>;

#[doc(hidden)]
pub type __YearlyMoney = Per<Currency, Year>;
#[doc(hidden)]
pub type __QuarterlyMoney = Per<Currency, Quarter>;
#[doc(hidden)]
pub type __MonthlyMoney = Per<Currency, Month>;
#[doc(hidden)]
pub type __WeeklyMoney = Per<Currency, Week>;
#[doc(hidden)]
pub type __DailyMoney = Per<Currency, Day>;

#[doc(hidden)]
pub type __Personal<U> = Quantity<f64, U, Person>;
#[doc(hidden)]
pub type __PersonalShape<K, U> = Is<K, U>;
