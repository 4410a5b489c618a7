//! Reads a change like `tariff.rate.2 += 0.01`, and checks it against the parameter's type.

use super::adjustment::{Adjustment, MUST_STAY_WHOLE, Operator, Part};
use super::history::{Changes, Entry};
use super::signature::Shape;
use super::spelling::read_number;
use super::stated::Stated;
use super::value::is_whole;
use super::{Catalog, Parameter, ParameterError};
use crate::vocabulary::{Date, Unit, case_spellings, list, nearest};

/// The words for the parts of a bracket, with the power of each coefficient.
const COEFFICIENT_WORDS: [(&str, usize); 6] =
    [("amount", 0), ("intercept", 0), ("rate", 1), ("slope", 1), ("quadratic", 2), ("cubic", 3)];

impl Catalog {
    /// The catalog with a scalar, or a part of a table at a dotted path, changed at every date.
    ///
    /// The value is in `currency`, or else in the base. What depends on the date is checked when the
    /// parameter is read.
    pub fn with_change(
        &self,
        name: &str,
        operator: Operator,
        text: &str,
        currency: Option<&str>,
    ) -> Result<Self, ParameterError> {
        let currency = self.run_currency(currency)?.map(str::to_owned);
        let (own_name, path) = name.split_once('.').unwrap_or((name, ""));
        let mut parameter = Parameter::clone(self.require(own_name)?);
        let unfit = |cause| operator.unfit(name, text, cause);
        let (part, operand) =
            read_change(&parameter, path, operator, text.trim()).map_err(unfit)?;
        let adjustment = Adjustment {
            name: name.to_owned(),
            text: text.to_owned(),
            part,
            operator,
            operand,
            currency,
        };
        if operator == Operator::Set && path.is_empty() {
            let (mut value, kind) = (Stated::Flag(false), parameter.kind);
            let convert = |from: &_| self.conversion(from, None);
            adjustment
                .apply(&mut value, &parameter.signature.shape, kind, &convert)
                .map_err(unfit)?;
            self.check_bounds(&parameter, &value).map_err(unfit)?;
            let note = Some("Set for this run.".to_owned());
            parameter.entries =
                vec![Entry { date: Date::MIN, kind, reference: None, note, value: Some(value) }];
            parameter.changes = Changes { is_replaced: true, adjustments: Vec::new() };
        } else {
            parameter.changes.adjustments.push(adjustment);
        }
        let mut changed = self.clone();
        changed.replace(parameter);
        Ok(changed)
    }

    /// Fails if a change does not fit the value of a date, whether or not any target reads it.
    pub fn check_changes(&self, date: Date) -> Result<(), ParameterError> {
        self.changed.iter().try_for_each(|name| match self.in_force(self.require(name)?, date) {
            Err(error @ ParameterError::Unfit { .. }) => Err(error),
            _ => Ok(()),
        })
    }
}

fn read_change(
    parameter: &Parameter,
    path: &str,
    operator: Operator,
    text: &str,
) -> Result<(Part, f64), String> {
    let shape = &parameter.signature.shape;
    match shape {
        Shape::Mapping { input, output } if input.is_whole => {
            let key =
                read_operand(path, Operator::Set, input.unit).ok().filter(|&key| is_whole(key));
            let key =
                key.ok_or("it is a table; add a dot and one of its keys, or use a reform file")?;
            Ok((Part::Row(key as i64), read_operand(text, operator, output.unit)?))
        }
        Shape::Mapping { input, output } => {
            let part = read_bracket(path).ok_or_else(|| {
                let name = &parameter.name;
                format!(
                    "it is a `{}`; name a part of it, like `{name}.threshold.1` or `{name}.rate.2`, or use a reform file",
                    parameter.kind.word(),
                )
            })?;
            let unit = match part {
                Part::Threshold(_) => input.unit,
                Part::Coefficient(0, _) => output.unit,
                _ => Unit::ONE,
            };
            let operand = read_operand(text, operator, unit)?;
            operand
                .is_finite()
                .then_some((part, operand))
                .ok_or_else(|| "it must be finite".to_owned())
        }
        Shape::List { .. } | Shape::Step(_) | Shape::Unconverted => {
            Err(format!("it is a `{}`; use a reform file", parameter.kind.word()))
        }
        _ => {
            let (keys, shape) = find_leaves(shape, path)?;
            let operand = read_for_leaves(&shape, !keys.is_empty(), operator, text)?;
            Ok((Part::Leaves(keys), operand))
        }
    }
}

fn read_for_leaves(
    shape: &Shape,
    is_leaf: bool,
    operator: Operator,
    text: &str,
) -> Result<f64, String> {
    match shape {
        Shape::Flag => read_flag(text, operator).map(f64::from),
        Shape::Number(amount) => {
            let operand = read_operand(text, operator, amount.unit)?;
            if amount.is_whole && is_leaf && operator != Operator::Multiply && !is_whole(operand) {
                return Err(MUST_STAY_WHOLE.to_owned());
            }
            Ok(operand)
        }
        Shape::Grid { output, .. } if operator != Operator::Set => {
            read_operand(text, operator, output.unit)
        }
        Shape::Entries(entries) => {
            let units = shape.units();
            if operator != Operator::Set
                && units.iter().all(|&unit| unit == units[0])
                && !has_flag(shape)
            {
                return read_operand(text, operator, units[0]);
            }
            Err(format!(
                "it is a dict; add a dot and one of its keys: {}",
                list(entries.iter().map(|entry| &entry.0))
            ))
        }
        _ => Err("it is a table; add each of its keys after a dot".to_owned()),
    }
}

fn has_flag(shape: &Shape) -> bool {
    match shape {
        Shape::Entries(entries) => entries.iter().any(|entry| has_flag(&entry.1)),
        other => *other == Shape::Flag,
    }
}

/// The new value of a flag. The error is the end of a sentence.
pub(crate) fn read_flag(text: &str, operator: Operator) -> Result<bool, String> {
    let flag = text.to_lowercase().parse().ok().filter(|_| operator == Operator::Set);
    flag.ok_or_else(|| "it takes `true` or `false`".to_owned())
}

/// The value, step or factor for numbers of a unit. The error is the end of a sentence.
pub(crate) fn read_operand(text: &str, operator: Operator, unit: Unit) -> Result<f64, String> {
    let is_set = operator == Operator::Set;
    let point = unit.read_point(text).filter(|_| is_set).map(|count| count as f64);
    match point.or_else(|| read_number(text)) {
        _ if operator == Operator::Multiply && unit.is_point() => {
            Err("a point in the calendar cannot be multiplied".to_owned())
        }
        _ if is_set && point.is_none() && unit == Unit::CALENDAR_DAY => {
            Err("write a day like 2025-01-31".to_owned())
        }
        Some(number) if is_set || number.is_finite() => Ok(number),
        Some(_) => Err("a step or a factor must be finite".to_owned()),
        None if text.ends_with('%') => {
            Err("write a share as a fraction, like 0.2, and a rise of 2 percent as `*=1.02`"
                .to_owned())
        }
        None => Err("that is not a number; write one like 1234.5, with a decimal point".to_owned()),
    }
}

/// `rate.2`, which may also be written `rate(2)`, `rate[2]` or `2.rate`. Without a number it is every bracket.
fn read_bracket(path: &str) -> Option<Part> {
    let words = path
        .split(['.', '(', ')', '[', ']'])
        .filter(|word| !["", "brackets", "intervals"].contains(word));
    let (numbers, words): (Vec<_>, Vec<_>) = words.partition(|word| word.parse::<usize>().is_ok());
    let ([word], [] | [_]) = (&words[..], &numbers[..]) else { return None };
    let number = numbers.first().and_then(|number| number.parse().ok());
    let word = word.strip_suffix('s').unwrap_or(word);
    let power = COEFFICIENT_WORDS.iter().find(|known| known.0 == word);
    power
        .map(|known| Part::Coefficient(known.1, number))
        .or((word == "threshold").then_some(Part::Threshold(number)))
}

/// The keys of a path as the dict spells them, and the type of what stands under them.
fn find_leaves(shape: &Shape, path: &str) -> Result<(Vec<String>, Shape), String> {
    let (mut keys, mut shape) = (Vec::new(), shape.clone());
    for key in path.split_terminator('.') {
        // An integer key may be spelt as in a body: `_4`.
        let integer =
            key.strip_prefix('_').unwrap_or(key).parse::<i64>().ok().map(|it| it.to_string());
        let found = match &shape {
            Shape::Grid { .. } => {
                integer.ok_or_else(|| format!("its keys are whole numbers, unlike `{key}`"))?
            }
            Shape::Entries(entries) => {
                let known = || entries.iter().map(|entry| &entry.0);
                let exact = known().find(|known| *known == integer.as_deref().unwrap_or(key));
                let is_like = |known: &&String| {
                    integer.is_none() && case_spellings(known)[2] == case_spellings(key)[2]
                };
                let like = known().find(is_like).filter(|_| known().filter(is_like).count() == 1);
                exact.or(like).cloned().ok_or_else(|| match nearest(key, known()) {
                    Some(near) if key.len() > 2 => {
                        format!("it has no key `{key}`; did you mean `{near}`?")
                    }
                    _ => format!("it has no key `{key}`, only {}", list(known())),
                })?
            }
            _ => return Err(format!("only a dict has keys like `{key}`; use a reform file")),
        };
        shape = shape.entry(&found).map_or(Shape::Unconverted, |entry| entry.into_owned());
        keys.push(found);
    }
    Ok((keys, shape))
}
