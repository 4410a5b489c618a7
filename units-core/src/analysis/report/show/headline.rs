//! A report in a sentence or two.

use super::numbers::{Number, Style, amount};
use crate::analysis::{Estimate, Figure, Summary, report::summary::ItemKind};

impl Summary {
    /// The net cost in a sentence. Where the model declares no budget, it is about the first target.
    pub fn headline(&self) -> String {
        let net_cost = self.items.iter().find(|item| item.kind == ItemKind::NetCost);
        let item = net_cost.or(self.items.first());
        let mut totals = self.figures.iter().filter(|figure| figure.table == "total");
        let figure = totals.find(|figure| item.is_some_and(|item| item.name == figure.row));
        let Some(figure) = figure.or_else(|| self.figure("distribution", "all", "mean")) else {
            return String::new();
        };
        let Some(Estimate { number, .. }) = self.main_estimate(figure) else {
            return String::new();
        };
        let size = amount(number.abs());
        if net_cost.is_some() {
            let sum = format!("{size} {} a year", self.currency);
            return match (self.compares, number) {
                (true, 0.0) => "The reform costs nothing.".to_owned(),
                (true, 0.0..) => format!("The reform costs {sum}{}.", self.range(figure, 1.0)),
                (true, _) => format!("The reform raises {sum}{}.", self.range(figure, -1.0)),
                (false, 0.0..) => {
                    format!("Spending exceeds revenues by {sum}{}.", self.range(figure, 1.0))
                }
                (false, _) => {
                    format!("Revenues exceed spending by {sum}{}.", self.range(figure, -1.0))
                }
            };
        }
        let what = match item {
            Some(item) => format!("The {} of {}", figure.measure, item.name),
            None => "The mean income".to_owned(),
        };
        let unit = match figure.unit.as_str() {
            "dimensionless" => String::new(),
            "persons" if size == "1" => " person".to_owned(),
            unit => format!(" {unit}"),
        };
        match (self.compares, number) {
            (false, _) => format!("{what} is {}{unit}{}.", amount(number), self.range(figure, 1.0)),
            (true, 0.0) => format!("{what} does not change."),
            (true, 0.0..) => format!("{what} rises by {size}{unit}{}.", self.range(figure, 1.0)),
            (true, _) => format!("{what} falls by {size}{unit}{}.", self.range(figure, -1.0)),
        }
    }

    /// Who wins and loses, and whether the figures are for a population.
    pub(super) fn lead(&self) -> String {
        let share = |measure| {
            Some(
                Number::level(self.figure("distribution", "all", measure)?.value, Style::Percent)
                    .text(),
            )
        };
        let mut sentences = Vec::new();
        if let (true, Some(winners), Some(losers)) =
            (self.compares, share("winners"), share("losers"))
        {
            sentences.push(format!("{winners} of all persons gain, and {losers} lose."));
        }
        if !self.is_weighted {
            sentences
                .push("There are no weights, so each person in the data counts once.".to_owned());
        }
        sentences.join(" ")
    }

    fn main_estimate(&self, figure: &Figure) -> Option<Estimate> {
        if self.compares { figure.change } else { figure.value }
    }

    /// The interval in brackets, turned round where the sentence gives the number without its sign.
    fn range(&self, figure: &Figure, sign: f64) -> String {
        let turned = self.main_estimate(figure).map(|Estimate { number, interval }| {
            let ends = interval.map(|(low, high)| (sign * low, sign * high));
            Estimate { number, interval: ends.map(|(a, b)| (a.min(b), a.max(b))) }
        });
        let interval = Number::level(turned, Style::Amount).interval();
        interval.map_or(String::new(), |interval| format!(" (95 % interval: {interval})"))
    }
}
