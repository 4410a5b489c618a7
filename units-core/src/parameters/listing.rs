//! A parameter at a date, as text and as JSON, for people and for other programs.

use serde_json::{Map, Value as Json, json};

use super::signature::Shape;
use super::stated::{
    COEFFICIENTS, Denomination, Direction, Interval, LookupTable, Piece, Stated, key_text,
};
use super::{Catalog, Parameter, ParameterError, ParameterType};
use crate::vocabulary::{Conversion, Date, Level, Unit};

/// A parameter at a date, ready to be shown.
#[allow(dead_code)] // only the command line shows the text
#[derive(Debug)]
pub(crate) struct Listing {
    /// Like `EUR/month` or `years -> EUR/year`; `by leaf` if the leaves in `text` carry their own.
    pub unit: String,
    /// The value in the run currency: a line for each leaf, piece or row.
    pub text: String,
    /// An object with `type`, `unit`, `value`, and where there are any `label` and `reference`.
    pub json: Json,
}

impl Catalog {
    /// Shows a parameter at a date, in a currency or else in the base.
    pub fn listing(
        &self,
        name: &str,
        date: Date,
        currency: Option<&str>,
    ) -> Result<Listing, ParameterError> {
        let parameter = self.require(name)?;
        let kind = parameter.entry_at(date).map_or(parameter.kind, |entry| entry.kind);
        let view = View { catalog: self, parameter, kind, currency: self.run_currency(currency)? };
        let (value, shape) = (&*self.in_force(parameter, date)?, &parameter.signature.shape);
        let unit = view.unit(value, shape);
        let mut json = json!({"type": kind.word(), "unit": unit, "value": view.json(value, &unit)});
        let reference = parameter.entry_at(date).and_then(|entry| entry.reference.as_ref());
        for (key, text) in [("label", Some(&parameter.label)), ("reference", reference)] {
            if let Some(text) = text.filter(|text| !text.is_empty()) {
                json[key] = text.as_str().into();
            }
        }
        let mut lines = view.lines(value, &unit, false);
        if let Some(indexing) = &parameter.indexing {
            json["indexed_by"] = indexing.index.as_str().into();
        }
        if parameter.is_period_unknown {
            json["period_unknown"] = true.into();
            lines.push(super::history::PERIOD_UNKNOWN.to_owned());
        }
        Ok(Listing {
            text: lines.join("\n"),
            unit: unit.as_str().unwrap_or("by leaf").to_owned(),
            json,
        })
    }
}

struct View<'a> {
    catalog: &'a Catalog,
    parameter: &'a Parameter,
    kind: ParameterType,
    currency: Option<&'a str>,
}

impl View<'_> {
    fn from(&self, currency: &Denomination) -> Conversion {
        self.catalog.conversion(currency, self.currency)
    }

    fn tag(&self, unit: Unit, level: &Level<String>) -> String {
        let tag = unit.tag(self.currency.unwrap_or("currency"));
        if let Level::Group(group) = level { format!("{tag}, total of {group}") } else { tag }
    }

    /// One text, or an object like the value where a dict's leaves differ.
    fn unit(&self, value: &Stated, shape: &Shape) -> Json {
        match (value, shape) {
            (Stated::Entries(entries), Shape::Entries(shapes)) => {
                let shapes: std::collections::HashMap<_, _> =
                    shapes.iter().map(|(key, shape)| (key, shape)).collect();
                let unit =
                    |key, value| self.unit(value, shapes.get(key).unwrap_or(&&Shape::Unconverted));
                let units: Map<_, _> =
                    entries.iter().map(|(k, v)| (k.clone(), unit(k, v))).collect();
                match units.values().next() {
                    Some(one) if one.is_string() && units.values().all(|u| u == one) => one.clone(),
                    _ => units.into(),
                }
            }
            (_, Shape::Grid { inputs, output }) => {
                let keys: Vec<_> =
                    inputs.iter().map(|key| self.tag(key.unit, &key.level)).collect();
                format!("{} -> {}", keys.join(", "), self.tag(output.unit, &output.level)).into()
            }
            (_, Shape::Number(amount) | Shape::List { item: amount, .. }) => {
                self.tag(amount.unit, &amount.level).into()
            }
            (_, Shape::Flag) => self.tag(Unit::ONE, &Level::Free).into(),
            (_, Shape::Step(unit)) => self.tag(*unit, &Level::Free).into(),
            (_, Shape::Mapping { input, output }) => {
                [input, output].map(|axis| self.tag(axis.unit, &axis.level)).join(" -> ").into()
            }
            _ => "".into(),
        }
    }

    fn json(&self, value: &Stated, unit: &Json) -> Json {
        let in_unit = |amount: f64, currency| {
            shown_in(unit_of(unit), number, self.from(currency).apply(amount))
        };
        match value {
            Stated::Number(amount, currency) => in_unit(*amount, currency),
            Stated::Flag(flag) => (*flag).into(),
            Stated::Entries(entries) => entries
                .iter()
                .map(|(k, v)| (k, self.json(v, unit.get(k).unwrap_or(unit))))
                .collect(),
            Stated::Pieces(pieces, input, output) => {
                let pieces =
                    pieces.iter().map(|p| p.converted(self.from(input), self.from(output)));
                pieces.filter_map(|piece| self.piece(piece, number)).map(Json::from_iter).collect()
            }
            Stated::Table(table, currency) => {
                let table = table.converted(self.from(currency));
                (table.first..=table.last)
                    .map(|key| (self.key(key), shown_in(unit_of(unit), number, table.at(key))))
                    .collect()
            }
            Stated::Step(rule, currency) => json!({
                "step": number(self.from(currency).apply(rule.step)),
                "direction": Direction::WORDS[rule.direction as usize],
                "add_after": number(self.from(currency).apply(rule.add_after)),
            }),
            Stated::List(numbers, words, currency) => {
                let numbers = numbers.iter().map(|&item| in_unit(item, currency));
                numbers.chain(words.iter().map(|word| word.as_str().into())).collect()
            }
            Stated::Unconverted => Json::Null,
        }
    }

    /// A piece under the keys of its type. A scale's zero below the first bracket has none.
    fn piece(&self, piece: Piece, show: fn(f64) -> Json) -> Option<Vec<(&'static str, Json)>> {
        let Piece { interval, coefficients, .. } = piece;
        let ParameterType::Piecewise(degree) = self.kind else {
            let bracket = vec![
                ("threshold", shown_in(self.parameter.input_unit(), show, interval.start)),
                (self.kind.bracket_key()?, show(piece.bracket_value(self.kind))),
            ];
            return interval.start.is_finite().then_some(bracket);
        };
        let shown = |bound| show(bound).as_f64().unwrap_or(bound);
        let interval =
            Interval { start: shown(interval.start), end: shown(interval.end), ..interval };
        let output = self.parameter.signature.shape.units().pop().unwrap_or(Unit::ONE);
        let coefficients = coefficients.map(|it| shown_in(output, show, it));
        let powers = COEFFICIENTS.into_iter().zip(coefficients).take(degree + 1);
        Some(
            [("interval", interval.text(self.parameter.input_unit()).into())]
                .into_iter()
                .chain(powers)
                .collect(),
        )
    }

    fn key(&self, key: i64) -> String {
        key_text(key as f64, self.parameter.input_unit())
    }

    fn lines(&self, value: &Stated, unit: &Json, with_unit: bool) -> Vec<String> {
        match value {
            Stated::Number(point, _) if unit_of(unit).is_point() => {
                vec![key_text(*point, unit_of(unit))]
            }
            Stated::Number(amount, currency) => {
                let amount = brief(self.from(currency).apply(*amount));
                let unit = unit.as_str().filter(|&unit| with_unit && unit != "dimensionless");
                vec![unit.map_or_else(|| amount.to_string(), |unit| format!("{amount} {unit}"))]
            }
            Stated::Flag(flag) => vec![flag.to_string()],
            Stated::Entries(entries) => (entries.iter())
                .flat_map(|(key, inner)| {
                    let joint = if matches!(inner, Stated::Entries(_)) { "." } else { ": " };
                    let inner_unit = unit.get(key).unwrap_or(unit);
                    let lines = self.lines(inner, inner_unit, with_unit || unit.is_object());
                    lines.into_iter().map(move |line| format!("{key}{joint}{line}"))
                })
                .collect(),
            Stated::Pieces(pieces, input, output) => (pieces.iter())
                .map(|piece| piece.converted(self.from(input), self.from(output)))
                .filter_map(|piece| self.piece(piece, |x| number(brief(x))))
                .map(|fields| {
                    let words = fields.iter().map(|(key, value)| match value.as_str() {
                        Some(text) if *key == "interval" => format!("{text}:"),
                        Some(text) => format!("{key} {text}"),
                        None => format!("{key} {value}"),
                    });
                    words.collect::<Vec<_>>().join(" ")
                })
                .collect(),
            Stated::Table(table, currency) => {
                self.rows(&table.converted(self.from(currency)), unit_of(unit))
            }
            Stated::Step(rule, currency) => {
                let currency = currency.as_ref().map_or(String::new(), |name| format!(" {name}"));
                let direction = ["down to a", "up to a", "to the nearest"][rule.direction as usize];
                let mut line = format!("{direction} multiple of {}{currency}", rule.step);
                if rule.add_after != 0.0 {
                    line += &format!(", plus {}{currency}", rule.add_after);
                }
                vec![line]
            }
            Stated::List(numbers, words, currency) => {
                let numbers = numbers
                    .iter()
                    .map(|&item| key_text(brief(self.from(currency).apply(item)), unit_of(unit)));
                vec![format!(
                    "[{}]",
                    numbers.chain(words.iter().cloned()).collect::<Vec<_>>().join(", ")
                )]
            }
            Stated::Unconverted => vec!["(has no value until it is given a concrete type)".into()],
        }
    }

    /// A line for each run of keys with the same value.
    fn rows(&self, table: &LookupTable, unit: Unit) -> Vec<String> {
        let keys: Vec<i64> = (table.first..=table.last).collect();
        let line = |run: &[i64]| match (run, key_text(brief(table.at(run[0])), unit)) {
            (&[first, .., last], value) => {
                format!("{} to {}: {value}", self.key(first), self.key(last))
            }
            (_, value) => format!("{}: {value}", self.key(run[0])),
        };
        keys.chunk_by(|&key, &next| table.at(key) == table.at(next)).map(line).collect()
    }
}

/// The unit of the values under a tag, if they are days or months; any other counts as none.
fn unit_of(tag: &Json) -> Unit {
    tag.as_str().and_then(|tag| Unit::point_of_tag(tag.rsplit("-> ").next()?)).unwrap_or(Unit::ONE)
}

/// A day as its text, and any other number as `show` gives it.
fn shown_in(unit: Unit, show: fn(f64) -> Json, x: f64) -> Json {
    if unit == Unit::CALENDAR_DAY && x.is_finite() { key_text(x, unit).into() } else { show(x) }
}

/// JSON has no infinity, so that is `"inf"` or `"-inf"`.
fn number(x: f64) -> Json {
    match x {
        _ if super::value::is_whole(x) => (x as i64).into(),
        _ if x.is_finite() => x.into(),
        _ => x.to_string().into(),
    }
}

/// A fraction cut to twelve digits, which hides binary noise.
pub(crate) fn brief(x: f64) -> f64 {
    if x.fract() == 0.0 { x } else { format!("{x:.11e}").parse().unwrap_or(x) }
}
