//! Short names for the types that most nodes spell. Generated code takes the words for periods
//! from `vocabulary::Period`.

use super::derived::Variant;
use crate::quantity::levels::Person;
use crate::quantity::scalar::Quantity;
use crate::quantity::units::{Currency, Day, Month, Per, Quarter, Week, Year};

pub type Yearly<N> = Variant<N, Year>;
pub type Quarterly<N> = Variant<N, Quarter>;
pub type Monthly<N> = Variant<N, Month>;
pub type Weekly<N> = Variant<N, Week>;
pub type Daily<N> = Variant<N, Day>;

pub type YearlyMoney = Per<Currency, Year>;
pub type QuarterlyMoney = Per<Currency, Quarter>;
pub type MonthlyMoney = Per<Currency, Month>;
pub type WeeklyMoney = Per<Currency, Week>;
pub type DailyMoney = Per<Currency, Day>;

pub type Personal<U> = Quantity<f64, U, Person>;
