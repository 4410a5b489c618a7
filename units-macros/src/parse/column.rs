//! The unit and level that an input or a function declares.

use syn::{Error, Result};
use units_core::vocabulary::{Level, Unit};

use super::item::Item;
use super::keys::Keys;
use super::types::Declared;
use crate::registry::Registry;

pub struct Column {
    pub unit: Unit,
    pub level: Level<String>,
}

impl Column {
    pub const ID: Self = Self { unit: Unit::ONE, level: Level::Personal };

    pub fn parse(
        keys: &Keys,
        item: &Item,
        declared: &Declared,
        registry: &Registry,
    ) -> Result<Self> {
        let text = item.name();
        let name = registry.split(&text);
        let example = match name.period {
            Some(_) => "unit = CURRENCY_FLOW",
            None if declared.may_be_day() => "unit = CALENDAR_DAY",
            None => "unit = DIMENSIONLESS",
        };
        let written = keys.get("unit").ok_or_else(|| keys.lacks("a unit", example))?;
        let error = |message| Error::new_spanned(written, message);
        let token = registry.token(written)?;
        let is_day = token.base == Unit::CALENDAR_DAY;
        if is_day && !declared.may_be_day() {
            let message = "the type of a `CALENDAR_DAY` is `Date`";
            return Err(Error::new_spanned(&item.signature.output, message));
        }
        if !is_day && declared.may_be_day() && token.base != Unit::ONE {
            return Err(error(format!(
                "the unit of a `Date` is `CALENDAR_DAY`, not `{}`",
                token.text
            )));
        }
        if !is_day
            && !declared.is_number()
            && (token.base != Unit::ONE || token.is_flow || token.counts_heads)
        {
            return Err(error(format!(
                "a flag or a category is `DIMENSIONLESS`, not `{}`",
                token.text
            )));
        }
        let (unit, level) = token.for_column(name).map_err(error)?;
        if unit.has_currency() && matches!(declared, Declared::Whole) {
            let message =
                "money is always `f64`: a whole amount in one currency is a fraction in another";
            return Err(Error::new_spanned(&item.signature.output, message));
        }
        Ok(Self { unit, level: level.map(str::to_owned) })
    }
}
