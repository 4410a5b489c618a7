//! What a reform does that its author may not have meant.

use super::signature::Shape;
use super::stated::{Piece, Stated};
use super::{Catalog, ParameterType};
#[cfg(feature = "yaml")]
use super::{keys::TOKEN_KEYS, yaml::Node};
use crate::vocabulary::{Axis, Date, Unit};

/// A statute rounds its coefficients, which leaves jumps up to this share of the amount.
const ROUNDED_SHARE: f64 = 1e-3;
/// A sentence names no more jumps.
const MOST_NAMED: usize = 3;

impl Catalog {
    /// A sentence for each thing in the changes since `baseline` that may be a mistake.
    pub fn suspicions(&self, baseline: &Self, date: Date, currency: Option<&str>) -> Vec<String> {
        let mut sentences = self.warnings.clone();
        #[cfg(feature = "yaml")]
        sentences
            .extend([self.idle_reforms(date), self.inherited_currencies(date, currency)].concat());
        for name in &self.changed {
            let Some(parameter) = self.get(name) else { continue };
            let (Shape::Mapping { input, output }, Some(new)) =
                (&parameter.signature.shape, self.pieces(name, date, currency))
            else {
                continue;
            };
            let kind = parameter.entry_at(date).map_or(parameter.kind, |entry| entry.kind);
            let old = baseline.pieces(name, date, currency).unwrap_or_default();
            let tag = |unit: Unit| unit.tag(currency.unwrap_or("currency"));
            let is_money = |unit: Unit| unit.exponent(Axis::Money) == 1;
            let is_stepped =
                kind == ParameterType::Piecewise(0) || kind.bracket_key() == Some("amount");
            let found = [
                (!is_stepped)
                    .then(|| new_jumps(&old, &new, is_money(output.unit), &tag(output.unit)))
                    .flatten(),
                (is_money(input.unit) && is_money(output.unit))
                    .then(|| percentage(&old, &new))
                    .flatten(),
                matches!(kind, ParameterType::Piecewise(2..))
                    .then(|| lost_curvature(&old, &new))
                    .flatten(),
            ];
            sentences.extend(
                found.into_iter().flatten().map(|rest| format!("the reform of `{name}` {rest}")),
            );
        }
        sentences
    }

    fn pieces(&self, name: &str, date: Date, currency: Option<&str>) -> Option<Vec<Piece>> {
        let value = self.in_force(self.get(name)?, date).ok()?;
        let Stated::Pieces(pieces, from, to) = &*value else { return None };
        let [from, to] = [from, to].map(|stated_in| self.conversion(stated_in, currency));
        Some(pieces.iter().map(|piece| piece.converted(from, to)).collect())
    }
}

#[cfg(feature = "yaml")]
impl Catalog {
    /// A sentence for each reformed parameter whose entry in force at a date is not a reform's.
    pub fn idle_reforms(&self, date: Date) -> Vec<String> {
        let idle = self.changed.iter().filter_map(|name| {
            let keys = self
                .slot(name)
                .reforms
                .iter()
                .flat_map(|reform| reform.1.map().unwrap_or_default());
            let dates: Vec<Date> = keys.filter_map(|pair| pair.0.key().parse().ok()).collect();
            let first = dates
                .iter()
                .min()
                .filter(|_| self.get(name).is_some_and(|it| !it.changes.is_replaced))?;
            let since =
                self.get(name)?.entries.iter().map(|entry| entry.date).rfind(|&day| day <= date);
            match since {
                Some(since) if dates.contains(&since) => None,
                Some(since) if since > *first => Some(format!(
                    "on {date}, the model's own entry of {since} for `{name}` is later than \
                     the reform's, and replaces the values that it states"
                )),
                _ => Some(format!("the reform of `{name}` starts on {first}, after {date}")),
            }
        });
        idle.collect()
    }

    /// A sentence for each reform whose amounts name no currency, and inherit another than the run's.
    pub fn inherited_currencies(&self, date: Date, run_currency: Option<&str>) -> Vec<String> {
        let states_unit = |node: &Node| TOKEN_KEYS.iter().any(|k| node.get(k).is_some());
        let sentence = |name: &String| {
            let (_, reform) = self.slot(name).reforms.last()?;
            let entry = self.get(name)?.entry_at(date)?;
            let entries = reform.map()?.iter();
            let dated: Vec<(Date, _)> =
                entries.filter_map(|(key, body)| Some((key.key().parse().ok()?, body))).collect();
            let is_stated = states_unit(reform)
                || dated.iter().any(|(day, body)| *day <= date && states_unit(body));
            let currency = entry.value.as_ref()?.currency()?;
            let is_own = dated.iter().any(|(day, _)| *day == entry.date);
            (is_own && !is_stated && Some(currency) != run_currency).then(|| {
                format!(
                    "the reform of `{name}` states no unit, so its amounts are read as {currency}, \
                     like the model's own on {}",
                    entry.date,
                )
            })
        };
        self.changed.iter().filter_map(sentence).collect()
    }
}

/// A number cut to six digits.
fn short(x: f64) -> f64 {
    format!("{x:.5e}").parse().unwrap_or(x)
}

/// A number rounded to two decimals.
fn in_cents(x: f64) -> f64 {
    (x * 100.0).round() / 100.0
}

/// Where each piece starts, its value there, and how far that is from the end of the piece before.
fn seams(pieces: &[Piece]) -> impl Iterator<Item = (f64, f64, f64)> {
    pieces.windows(2).map(|pair| {
        let (place, value) = (pair[1].interval.start, pair[1].coefficients[0]);
        (place, value, value - pair[0].at(place))
    })
}

fn new_jumps(old: &[Piece], new: &[Piece], is_money: bool, unit: &str) -> Option<String> {
    let rounding = if is_money { 1.0 } else { 1e-6 };
    let had_none = seams(old)
        .all(|(_, value, size)| size.abs() <= (ROUNDED_SHARE * value.abs()).max(rounding));
    // What the baseline has, and a new statute's rounding with it, is no news.
    let largest = seams(old).map(|seam| seam.2.abs()).fold(0.0, f64::max);
    let least = if largest > 1e-6 { (2.0 * largest).max(rounding) } else { rounding / 100.0 };
    let jumps: Vec<_> = seams(new).filter(|seam| seam.2.abs() >= least).collect();
    let named = jumps
        .iter()
        .take(MOST_NAMED)
        .map(|&(place, _, size)| format!("by {:+} {unit} at {}", short(size), in_cents(place)));
    (had_none && !old.is_empty() && !jumps.is_empty()).then(|| {
        format!(
            "tears a jump into a schedule that had none: {}; a piece without an `intercept` continues the one before",
            named.collect::<Vec<_>>().join(", "),
        )
    })
}

fn percentage(old: &[Piece], new: &[Piece]) -> Option<String> {
    let steepest = old.iter().map(|piece| piece.coefficients[1].abs()).fold(0.0, f64::max);
    let limit = if steepest <= 1.0 { 1.0 } else { 10.0 * steepest };
    let piece = new.iter().find(|piece| piece.coefficients[1].abs() > limit + 1e-9)?;
    let slope = piece.coefficients[1];
    Some(format!(
        "has a slope of {} from {} on, which looks like a percentage; {0} percent is written {}",
        short(slope),
        in_cents(piece.interval.start),
        short(slope / 100.0),
    ))
}

/// GETTSIM's files leave out the quadratic terms of a tariff, and its code derives them from the slopes.
fn lost_curvature(old: &[Piece], new: &[Piece]) -> Option<String> {
    let is_curved = |piece: &Piece| piece.coefficients[2..] != [0.0, 0.0];
    let was_curved = |index: usize| match old.len() == new.len() {
        true => is_curved(&old[index]),
        false => old.iter().any(is_curved) && !new.iter().any(is_curved),
    };
    let straightened = new.windows(2).enumerate().filter_map(|(index, pair)| {
        let (interval, slope) = (pair[0].interval, pair[0].coefficients[1]);
        let quadratic = (pair[1].coefficients[1] - slope) / (2.0 * (interval.end - interval.start));
        (was_curved(index) && !is_curved(&pair[0]) && slope != 0.0 && quadratic.is_normal()).then(
            || {
                format!(
                    "`quadratic: {quadratic:.6e}` for the piece from {}",
                    in_cents(interval.start)
                )
            },
        )
    });
    let terms: Vec<_> = straightened.collect();
    (!terms.is_empty()).then(|| {
        format!(
            "has straight pieces where the law has a `quadratic` term, which is zero if it is left out. \
             GETTSIM derives that term from the next piece's slope; for its tariff, write {}. \
             If the pieces are meant to be straight, write `type: piecewise_linear`",
            terms.join(" and "),
        )
    })
}
