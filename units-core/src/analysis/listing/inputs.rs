//! The columns that some targets need.

use serde_json::{Value as Json, json};

use super::table;
use crate::{Date, Error, Field, Run, ValueType, analysis::shown};

/// The columns that a run's targets need, with their units, types and defaults.
#[derive(Clone, Debug)]
pub struct InputList {
    fields: Vec<Field>,
}

impl InputList {
    /// Lists [`Run::inputs`].
    pub fn new(run: &Run<'_>) -> Result<Self, Error> {
        Ok(Self { fields: run.inputs()? })
    }

    /// The columns: `p_id`, then the others by date and name.
    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    /// A table with a row for each column.
    pub fn to_text(&self) -> String {
        let header = ["column", "read at", "unit", "type", "default", "description"];
        table(header, &self.fields.iter().map(row).collect::<Vec<_>>())
    }

    /// A list with an object for each column.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", self.fields.iter().map(to_json).collect::<Json>())
    }

    /// A CSV file to fill in: the header, and a first person with the defaults.
    ///
    /// It has only the columns of the run's own date. No name, tag or default holds a comma.
    pub fn to_template(&self, has_units: bool) -> String {
        let (mut header, mut person) = (Vec::new(), Vec::new());
        for field in self.fields.iter().filter(|field| field.date().is_none()) {
            let (name, unit) = (field.name(), field.unit());
            header.push(if has_units { format!("{name} [{unit}]") } else { name.to_owned() });
            let blank = if name == "p_id" { "1" } else { "" };
            person.push(field.default().map_or(blank.to_owned(), |value| value.to_string()));
        }
        format!("{}\n{}\n", header.join(","), person.join(","))
    }

    /// Each other date at which columns are read, with those columns.
    #[doc(hidden)]
    pub fn at_other_dates(&self) -> impl Iterator<Item = (Date, &[Field])> {
        let dates = self.fields.chunk_by(|a, b| a.date() == b.date());
        dates.filter_map(|fields| Some((fields[0].date()?, fields)))
    }
}

fn row(field: &Field) -> [String; 6] {
    let values = match (field.value_type(), field.min(), field.max()) {
        (ValueType::Category(names), ..) => names.join(" | "),
        (ValueType::Date, ..) => "day, like 2007-03-31".to_owned(),
        (_, None, None) if field.unit == crate::vocabulary::Unit::CALENDAR_MONTH => {
            "month, like 2010-01".to_owned()
        }
        (plain, Some(min), Some(max)) => format!("{}, {min} to {max}", word(plain)),
        (plain, Some(min), None) => format!("{}, from {min}", word(plain)),
        (plain, None, Some(max)) => format!("{}, up to {max}", word(plain)),
        (plain, None, None) => word(plain).to_owned(),
    };
    [
        field.name().to_owned(),
        field.date().map(|date| date.to_string()).unwrap_or_default(),
        field.unit().to_owned(),
        values,
        field.default().map_or("required".to_owned(), |value| value.to_string()),
        field.description().lines().next().unwrap_or_default().to_owned(),
    ]
}

fn word(value_type: ValueType) -> &'static str {
    match value_type {
        ValueType::Float => "number",
        ValueType::Whole => "whole number",
        ValueType::Flag => "true | false",
        ValueType::Category(_) => "category",
        ValueType::Date => "day",
    }
}

fn to_json(field: &Field) -> serde_json::Value {
    let (value_type, categories) = match field.value_type() {
        ValueType::Float => ("f64", None),
        ValueType::Whole => ("i64", None),
        ValueType::Flag => ("bool", None),
        ValueType::Date => ("date", None),
        ValueType::Category(names) => ("category", Some(names)),
    };
    json!({
        "name": field.name(),
        "date": field.date().map(|date| date.to_string()),
        "unit": field.unit(),
        "type": value_type,
        "categories": categories,
        "default": field.default().as_ref().map(shown::json),
        "min": field.min(),
        "max": field.max(),
        "description": field.description(),
    })
}
