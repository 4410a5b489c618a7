//! From the keys of one entry to its value, by the reader for its type.

use super::cures::{stray_key, unknown_key};
use super::definition::{Dated, ENTRY_KEYS};
use super::units::{AXIS_KEYS, Measure, SINGLE_KEY};
use super::{Loader, all};
use crate::parameters::Kind;
use crate::parameters::signature::Shape;
use crate::parameters::spelling::read_month;
use crate::parameters::stated::Stated;
use crate::parameters::value::is_whole;
use crate::parameters::yaml::Node;
use crate::vocabulary::{Name, Period, Unit, nearest};

/// A value with its type.
pub(super) type Typed = (Stated, Shape);

/// Whether formulas may read a number as `i64`. Writing `18.0` leaves room for fractions.
pub(super) fn is_written_whole(number: f64, node: &Node) -> bool {
    is_whole(number) && !node.key().contains('.')
}

impl Loader<'_> {
    /// A fault in the units does not hide those in the numbers, nor the other way round.
    pub(super) fn value(
        &mut self,
        key: &Node,
        name: &str,
        dated: &Dated,
        content: &Node,
    ) -> Option<Typed> {
        let (kind, units) = (dated.kind, &dated.units);
        let name = Name::split(name, self.groups);
        let declared = self.declarations(key, kind, units);
        let has_valid_keys = self.check_keys(kind, content);
        if units.has_axes(kind) {
            let axes =
                declared.and_then(|nodes| self.axes(name, kind, [nodes[0], nodes[1]], units));
            has_valid_keys?;
            let axes = axes.filter(|axes| self.check_changed_together(dated, axes).is_some());
            let [from, to] = axes.clone().unwrap_or([Measure::STAND_IN; 2]);
            let typed = match kind {
                Kind::Piecewise(degree) => self.intervals(content, degree, from, to),
                Kind::MarginalRates => self.brackets(content, from, to),
                Kind::RequireConverter => Some((
                    Stated::Unconverted,
                    Shape::Mapping { input: from.amount, output: to.amount },
                )),
                _ => self.table(content, kind, from, to),
            };
            return axes.and(typed);
        }
        if kind.value_keys().is_none() {
            has_valid_keys?;
            let typed = declared.and_then(|nodes| self.dict(name, content, nodes[0], units));
            return typed.or_else(|| self.check_leaves(content));
        }
        let measure = declared.and_then(|nodes| self.single(name, nodes[0], units));
        has_valid_keys?;
        if kind == Kind::Step {
            let (rule, measure) = (self.rounding(content)?, measure?);
            return Some((Stated::Step(rule, measure.currency), Shape::Step(measure.amount.unit)));
        }
        let value = self.required(content, "the entry", "value")?;
        match measure {
            Some(measure) => self.leaf(value, &measure, true),
            None => self.check_leaves(value),
        }
    }

    /// One axis that is left in the old currency would scale every rate by the exchange rate.
    fn check_changed_together(&mut self, dated: &Dated, axes: &[Measure; 2]) -> Option<()> {
        let (Some(input), Some(output)) = (&axes[0].currency, &axes[1].currency) else {
            return Some(());
        };
        let (at, new, other, old) = match ["input_unit", "output_unit"].map(|k| dated.body.get(k)) {
            _ if input == output => return Some(()),
            [Some(at), None] => (at, input, "output_unit", output),
            [None, Some(at)] => (at, output, "input_unit", input),
            _ => return Some(()),
        };
        let error = at.error(format!("this is in {new}, but the `{other}` is still in {old}"));
        self.fail(error.help(format!("state `{other}` in this entry too")))
    }

    /// Reports the leaves that would be no value in any unit. It never gives one.
    fn check_leaves(&mut self, node: &Node) -> Option<Typed> {
        for pair in node.map().unwrap_or_default().iter().filter(|pair| stray_key(pair).is_none()) {
            self.check_leaves(&pair.1);
        }
        if node.map().is_none() && node.flag().is_none() && read_month(node.key()).is_none() {
            self.number(node);
        }
        None
    }

    fn check_keys(&mut self, kind: Kind, content: &Node) -> Option<()> {
        let (words, takes_integers) = kind.value_keys().unwrap_or_default();
        let units = if kind.has_axes() { AXIS_KEYS } else { SINGLE_KEY };
        let valid = [words, &ENTRY_KEYS, units].concat();
        let is_unknown = |(key, value): &&(Node, Node)| match kind.value_keys() {
            Some(_) => !(words.contains(&key.key()) || takes_integers && key.integer().is_some()),
            // A dict takes any key, but `update_previous: true` was not meant as a leaf.
            None => {
                let is_word = value.text().is_some() && value.number().is_none();
                let is_near = |valid: &[&str]| nearest(key.key(), valid).is_some();
                match value.flag() {
                    Some(_) => is_near(&["updates_previous", "add_jahresanfang"]),
                    None => is_word && read_month(value.key()).is_none() && is_near(&valid),
                }
            }
        };
        let what = format!("an entry of a `{}`", kind.word());
        let unknown = content.map()?.iter().filter(is_unknown);
        all(unknown.map(|pair| self.fail::<()>(unknown_key(pair, &what, &valid)))).map(drop)
    }

    /// A number or a flag. Only a scalar counts as whole when it is written like `18.0`.
    pub(super) fn leaf(
        &mut self,
        node: &Node,
        measure: &Measure,
        is_scalar: bool,
    ) -> Option<Typed> {
        let unit = measure.amount.unit;
        if let Some(flag) = node.flag() {
            if unit != Unit::ONE {
                let error = node.error(format!("`{flag}` is a flag, but its unit is {unit}"));
                return self.fail(error.help("write a number, or declare it `DIMENSIONLESS`"));
            }
            return Some((Stated::Flag(flag), Shape::Flag));
        }
        let month =
            (unit == Unit::point(Period::Monthly)).then(|| read_month(node.key())).flatten();
        let number = month.or_else(|| self.number(node))?;
        let amount =
            measure.amount(is_written_whole(number, node) || (is_scalar && is_whole(number)));
        Some((Stated::Number(number, measure.currency.clone()), Shape::Number(amount)))
    }
}
