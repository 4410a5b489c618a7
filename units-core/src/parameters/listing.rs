//! A parameter at a date, as text and as JSON, for people and for other programs.

use std::borrow::Cow;
use std::collections::HashMap;

use serde_json::{Map, Value as Json, json};

use super::signature::Shape;
use super::stated::{COEFFICIENTS, Denomination, Direction, LookupTable, Piece, Stated, key_text};
use super::{Catalog, Parameter, ParameterError, ParameterType};
use crate::vocabulary::tolerance::Tolerance;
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
        let mut json = json!({"type": kind.word(), "unit": unit, "value": view.json(value, shape)});
        let reference = parameter.entry_at(date).and_then(|entry| entry.reference.as_ref());
        for (key, text) in [("label", Some(&parameter.label)), ("reference", reference)] {
            if let Some(text) = text.filter(|text| !text.is_empty()) {
                json[key] = text.as_str().into();
            }
        }
        let mut lines = view.lines(value, shape, unit.is_object());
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
            (Stated::Entries(entries), Shape::Entries(_)) => {
                let units: Map<_, _> = with_shapes(entries, shape)
                    .map(|(key, value, shape)| (key.to_owned(), self.unit(value, &shape)))
                    .collect();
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

    fn json(&self, value: &Stated, shape: &Shape) -> Json {
        let in_unit =
            |amount: f64, currency| for_programs(self.from(currency).apply(amount), output(shape));
        match value {
            Stated::Number(amount, currency) => in_unit(*amount, currency),
            Stated::Flag(flag) => (*flag).into(),
            Stated::Entries(entries) => with_shapes(entries, shape)
                .map(|(key, value, shape)| (key, self.json(value, &shape)))
                .collect(),
            Stated::Pieces(pieces, input, output) => {
                let pieces =
                    pieces.iter().map(|p| p.converted(self.from(input), self.from(output)));
                let fields = pieces.filter_map(|piece| self.piece(piece, for_programs));
                fields.map(Json::from_iter).collect()
            }
            Stated::Table(table, currency) => (table.first..=table.last)
                .map(|key| (self.key(key), in_unit(table.at(key), currency)))
                .collect(),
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
    fn piece(
        &self,
        piece: Piece,
        show: fn(f64, Unit) -> Json,
    ) -> Option<Vec<(&'static str, Json)>> {
        let Piece { interval, coefficients, .. } = piece;
        let input = self.parameter.input_unit();
        // A rate or a slope is a ratio, whatever the axes are.
        let unit_under = |key| match key {
            "amount" | "intercept" => output(&self.parameter.signature.shape),
            _ => Unit::ONE,
        };
        let field = |(key, number)| (key, show(number, unit_under(key)));
        let ParameterType::Piecewise(degree) = self.kind else {
            let bracket = vec![
                ("threshold", show(interval.start, input)),
                field((self.kind.bracket_key()?, piece.bracket_value(self.kind))),
            ];
            return interval.start.is_finite().then_some(bracket);
        };
        let interval = interval.text_with(|bound| plain(&show(bound, input)));
        let powers = COEFFICIENTS.into_iter().zip(coefficients).take(degree + 1).map(field);
        Some([("interval", interval.into())].into_iter().chain(powers).collect())
    }

    fn key(&self, key: i64) -> String {
        key_text(key as f64, self.parameter.input_unit())
    }

    fn lines(&self, value: &Stated, shape: &Shape, with_unit: bool) -> Vec<String> {
        let in_unit =
            |amount: f64, currency| for_people(self.from(currency).apply(amount), output(shape));
        match value {
            Stated::Number(amount, currency) => {
                let (amount, unit) = (in_unit(*amount, currency), plain(&self.unit(value, shape)));
                let has_unit = with_unit && unit != "dimensionless" && !output(shape).is_point();
                vec![if has_unit { format!("{amount} {unit}") } else { amount }]
            }
            Stated::Flag(flag) => vec![flag.to_string()],
            Stated::Entries(entries) => with_shapes(entries, shape)
                .flat_map(|(key, inner, shape)| {
                    let joint = if matches!(inner, Stated::Entries(_)) { "." } else { ": " };
                    let lines = self.lines(inner, &shape, with_unit);
                    lines.into_iter().map(move |line| format!("{key}{joint}{line}"))
                })
                .collect(),
            Stated::Pieces(pieces, input, output) => (pieces.iter())
                .map(|piece| piece.converted(self.from(input), self.from(output)))
                .filter_map(|piece| self.piece(piece, |x, unit| for_people(x, unit).into()))
                .map(|fields| {
                    let words = fields.iter().map(|(key, value)| match *key {
                        "interval" => format!("{}:", plain(value)),
                        _ => format!("{key} {}", plain(value)),
                    });
                    words.collect::<Vec<_>>().join(" ")
                })
                .collect(),
            Stated::Table(table, currency) => {
                self.rows(&table.converted(self.from(currency)), output(shape))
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
                let numbers = numbers.iter().map(|&item| in_unit(item, currency));
                let items: Vec<_> = numbers.chain(words.iter().cloned()).collect();
                vec![format!("[{}]", items.join(", "))]
            }
            Stated::Unconverted => vec!["(has no value until it is given a concrete type)".into()],
        }
    }

    /// A line for each run of keys with the same value.
    fn rows(&self, table: &LookupTable, unit: Unit) -> Vec<String> {
        let keys: Vec<i64> = (table.first..=table.last).collect();
        let line = |run: &[i64]| match (run, for_people(table.at(run[0]), unit)) {
            (&[first, .., last], value) => {
                format!("{} to {}: {value}", self.key(first), self.key(last))
            }
            (_, value) => format!("{}: {value}", self.key(run[0])),
        };
        keys.chunk_by(|&key, &next| table.at(key) == table.at(next)).map(line).collect()
    }
}

/// The entries of a dict or a table, each with its type.
fn with_shapes<'a>(
    entries: &'a [(String, Stated)],
    shape: &'a Shape,
) -> impl Iterator<Item = (&'a str, &'a Stated, Cow<'a, Shape>)> {
    // `Shape::entry` searches the keys one by one, which is slow for all keys of a large dict.
    let known: HashMap<_, _> = match shape {
        Shape::Entries(shapes) => shapes.iter().map(|(key, shape)| (key, shape)).collect(),
        _ => HashMap::new(),
    };
    entries.iter().map(move |(key, value)| {
        let own = known.get(key).map(|&own| Cow::Borrowed(own)).or_else(|| shape.entry(key));
        (key.as_str(), value, own.unwrap_or(Cow::Owned(Shape::Unconverted)))
    })
}

/// The unit of a number, or of what a schedule, a table or a list holds.
fn output(shape: &Shape) -> Unit {
    shape.units().pop().unwrap_or(Unit::ONE)
}

/// A number without binary noise, and a day or a month as people write it.
fn for_people(x: f64, unit: Unit) -> String {
    key_text(Tolerance::of(unit).shortest(x), unit)
}

/// A number with all its bits, and a day as its text. A month is its count, as programs expect it.
fn for_programs(x: f64, unit: Unit) -> Json {
    if unit == Unit::CALENDAR_DAY { key_text(x, unit).into() } else { number(x) }
}

/// A text without its quotes, or a number's digits.
fn plain(json: &Json) -> String {
    json.as_f64().map_or_else(|| json.as_str().unwrap_or_default().to_owned(), |x| x.to_string())
}

/// JSON has no infinity, so that is `"inf"` or `"-inf"`.
fn number(x: f64) -> Json {
    match x {
        _ if super::value::is_whole(x) => (x as i64).into(),
        _ if x.is_finite() => x.into(),
        _ => x.to_string().into(),
    }
}
