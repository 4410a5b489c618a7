//! Which figures a report has, and their values and intervals.

use super::{
    Costing, Estimate, Figure, Summary,
    bootstrap::{self, Strata},
    design::{Budget, Design},
    indicators::rank,
    measures::{Draw, Measure, Measures},
    summary::{Item, ItemKind},
    tally::{Cell, Tally},
};
use crate::{
    Notice, ValueType,
    analysis::{
        columns::{Outcome, Target, refusal},
        shown,
    },
    engine::map_if,
    vocabulary::{Axis, Period, Unit},
};

/// The measures of the income, with their names, and whether the tables of groups have them too.
const OF_INCOME: [(Measure, &str, bool); 9] = [
    (Measure::Mean, "mean", true),
    (Measure::Median, "median", false),
    (Measure::Gini, "gini", false),
    (Measure::QuintileRatio, "s80_s20", false),
    (Measure::PovertyRate, "poverty_rate", true),
    (Measure::PovertyRateAtFixedLine, "poverty_rate_fixed_line", false),
    (Measure::PovertyGap, "poverty_gap", false),
    (Measure::Winners, "winners", true),
    (Measure::Losers, "losers", true),
];

/// A figure before it has numbers.
type Planned = (Figure, Measure, Cell);

pub(super) fn summarise(
    request: &Costing<'_>,
    tally: &Tally<'_>,
    data: Option<String>,
    notices: &[Notice],
) -> Outcome<Summary> {
    let design = tally.design;
    if tally.persons.get(Cell::All) <= 0.0 {
        return Err(refusal(match &design.weight {
            Some(weight) if tally.rows > 0 => {
                format!("every weight in `{weight}` is 0, so nobody counts")
            }
            _ => "the data has no person to report on".to_owned(),
        }));
    }
    let items = items(design);
    let (planned, breakdowns) = plan(tally, &items);
    let strata = design.sampling.as_ref().map(|_| Strata::new(tally));
    let numbers = evaluate(tally, &planned, None)?;
    let draws = strata.iter().flat_map(|strata| draw_all(request, tally, &planned, strata));
    let draws = draws.collect::<Outcome<Vec<_>>>()?;

    let figure = |(at, (figure, ..)): (usize, Planned)| {
        let [value, baseline, _] = numbers[at].map(|it| if it.is_nan() { 0.0 } else { it.abs() });
        let [value, baseline, change] = [0, 1, 2].map(|column| {
            let tidy = |number| without_noise(number, value.max(baseline));
            let interval = bootstrap::interval(draws.iter().map(|draw| draw[at][column]).collect());
            let interval = interval.map(|(low, high)| (tidy(low), tidy(high)));
            let number = Some(numbers[at][column]).filter(|number| number.is_finite())?;
            Some(Estimate { number: tidy(number), interval })
        });
        Figure { value, baseline, change, ..figure }
    };
    let mut all_notices = Notice::summary(notices);
    all_notices.extend(remarks(design, strata.as_ref()));
    Ok(Summary {
        figures: planned.into_iter().enumerate().map(figure).collect(),
        facts: facts(request, tally, data, strata.as_ref()),
        notices: all_notices,
        title: shown::title(&request.run),
        currency: design.currency.clone(),
        compares: design.compares,
        has_intervals: strata.is_some(),
        is_weighted: design.weight.is_some(),
        items: items.into_iter().map(|it| it.0).collect(),
        breakdowns,
        income: income_in_words(design),
    })
}

fn evaluate(
    tally: &Tally<'_>,
    planned: &[Planned],
    draw: Option<Draw<'_>>,
) -> Outcome<Vec<[f64; 3]>> {
    let measures = Measures::new(tally, draw)?;
    Ok(planned.iter().map(|&(_, measure, cell)| measures.get(measure, cell)).collect())
}

fn draw_all(
    request: &Costing<'_>,
    tally: &Tally<'_>,
    planned: &[Planned],
    strata: &Strata,
) -> Vec<Outcome<Vec<[f64; 3]>>> {
    let ranked: Vec<_> = tally.records.incomes.iter().map(|incomes| rank(incomes)).collect();
    let done = std::sync::atomic::AtomicU64::new(0);
    map_if(true, bootstrap::seeds(request.seed, request.draws), |seed| {
        let draw = Draw { factors: &strata.draw(seed), ranked: &ranked };
        let done = done.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        request.run.progress.iter().for_each(|report| report(done + 1, request.draws.into()));
        evaluate(tally, planned, Some(draw))
    })
}

/// Rounds to the 14th digit of `size`, so that a difference of equal sums is zero.
fn without_noise(number: f64, size: f64) -> f64 {
    let decimals = (13.0 - size.max(number.abs()).log10().floor()).clamp(0.0, 30.0) as usize;
    // Adding zero drops the sign of a negative zero.
    format!("{number:.decimals$}").parse().unwrap_or(number) + 0.0
}

/// The rows of the table `total`, each with its measure and its unit.
fn items(design: &Design<'_>) -> Vec<(Item, Measure, String)> {
    let mut items = Vec::new();
    let yearly = Unit::of(Axis::Money).per(Period::Yearly).tag(&design.currency);
    let total = |name: &str, label: &str, kind, measure| {
        let (name, label) = (name.to_owned(), label.to_owned());
        (Item { measure: name.clone(), name, label, kind }, measure, yearly.clone())
    };
    for (at, (target, side)) in design.targets.iter().enumerate() {
        let Target { name, label, .. } = target.clone();
        let is_taken = name == "persons" || OF_INCOME.iter().any(|it| it.1 == name);
        let measure = match (target.is_summed, is_taken) {
            (false, _) => format!("{name}__mean"),
            (true, true) => format!("{name}__sum"),
            (true, false) => name.clone(),
        };
        let unit = match target.value_type {
            ValueType::Flag if target.is_summed => heads(target).to_owned(),
            _ => target.unit.tag(&design.currency),
        };
        let kind = match side {
            None => ItemKind::Target,
            Some(Budget::Revenue) => ItemKind::Revenue,
            Some(Budget::Spending) => ItemKind::Spending,
        };
        items.push((Item { name, measure, label, kind }, Measure::Target(at), unit));
        let is_last_of_side = design.targets.get(at + 1).is_none_or(|next| next.1 != *side);
        items.extend(side.filter(|_| is_last_of_side).map(|side| match side {
            Budget::Revenue => {
                total("revenues", "All revenues", ItemKind::AllRevenues, Measure::Budget(side))
            }
            Budget::Spending => {
                total("spending", "All spending", ItemKind::AllSpending, Measure::Budget(side))
            }
        }));
    }
    if design.targets.iter().any(|(_, side)| side.is_some()) {
        let label = "Net cost: spending less revenues";
        items.push(total("net_cost", label, ItemKind::NetCost, Measure::NetCost));
    }
    items
}

/// Who is counted as having a target.
fn heads(target: &Target) -> &'static str {
    target.group.unwrap_or("persons")
}

/// Every figure, and the names of the tables of groups.
fn plan(tally: &Tally<'_>, items: &[(Item, Measure, String)]) -> (Vec<Planned>, Vec<String>) {
    let design = tally.design;
    let mut planned = Vec::new();
    let mut add = |table: &str, row: &str, cell, name: &str, measure, unit: &str| {
        let [table, row, name, unit] = [table, row, name, unit].map(str::to_owned);
        let figure =
            Figure { table, row, measure: name, unit, value: None, baseline: None, change: None };
        planned.push((figure, measure, cell));
    };
    for (item, measure, unit) in items {
        let target = if let Measure::Target(at) = *measure {
            Some((at, &design.targets[at].0))
        } else {
            None
        };
        let is_summed = target.is_none_or(|it| it.1.is_summed);
        add("total", &item.name, Cell::All, if is_summed { "sum" } else { "mean" }, *measure, unit);
        if let Some((at, target)) = target.filter(|_| is_summed) {
            add(
                "total",
                &item.name,
                Cell::All,
                "recipients",
                Measure::Recipients(at),
                heads(target),
            );
        }
    }

    let mut rows = vec![("distribution".to_owned(), "all".to_owned(), Cell::All)];
    if design.income.is_some() {
        rows.extend(
            (0..10).map(|at| ("decile".to_owned(), (at + 1).to_string(), Cell::Decile(at))),
        );
    }
    for (at, (by, labels)) in design.by.iter().zip(&tally.tables).enumerate() {
        let is_taken = ["total", "distribution", "decile"].contains(&by.name.as_str());
        let table = if is_taken { format!("by {}", by.name) } else { by.name.clone() };
        rows.extend(labels.sorted().into_iter().map(|(text, row)| {
            let text = if text.is_empty() { "(empty)" } else { text };
            (table.clone(), text.to_owned(), Cell::By(at, row))
        }));
    }
    let money = design.income.as_ref().map(|income| income.target.unit.tag(&design.currency));
    for (table, row, cell) in &rows {
        let is_group = *cell != Cell::All;
        add(table, row, *cell, "persons", Measure::Persons, "persons");
        for (measure, name, _) in OF_INCOME.into_iter().filter(|it| it.2 || !is_group) {
            let Some(money) = &money else { break };
            let unit = match measure {
                Measure::Mean | Measure::Median => money,
                Measure::Gini | Measure::QuintileRatio => "dimensionless",
                _ => "share",
            };
            add(table, row, *cell, name, measure, unit);
        }
        for (item, measure, unit) in items.iter().filter(|_| is_group) {
            add(table, row, *cell, &item.measure, *measure, unit);
        }
    }
    let mut tables: Vec<_> = rows.into_iter().skip(1).map(|it| it.0).collect();
    tables.dedup();
    (planned, tables)
}

fn income_in_words(design: &Design<'_>) -> Option<String> {
    let income = design.income.as_ref()?;
    let scale = income.scale.as_ref().map(|scale| format!(" divided by {}", scale.name));
    Some(income.target.name.clone() + &scale.unwrap_or_default())
}

/// What the report itself did that its reader should know.
fn remarks(design: &Design<'_>, strata: Option<&Strata>) -> Vec<String> {
    let rates = design.targets.iter().filter(|(target, _)| !target.is_summed);
    let mean = |(target, _): &(Target, _)| {
        format!(
            "`{}` is neither an amount nor a `COUNT`, so it is not summed; its mean is given",
            target.name
        )
    };
    let mut remarks: Vec<_> = rates.map(mean).collect();
    remarks.extend(strata.map(Strata::lonely).filter(|&count| count > 0).map(|count| {
        let these =
            if count == 1 { "1 stratum has".into() } else { format!("{count} strata have") };
        format!("{these} a single cluster, which is in every draw, so the intervals are too narrow")
    }));
    remarks
}

fn facts(
    request: &Costing<'_>,
    tally: &Tally<'_>,
    data: Option<String>,
    strata: Option<&Strata>,
) -> Vec<(&'static str, String)> {
    let (design, run) = (tally.design, &request.run);
    let reform = Some(run.amendments().join(", ")).filter(|text| !text.is_empty());
    let rows = shown::counted(tally.rows, "person");
    let intervals = design.sampling.as_ref().zip(strata).map(|(sampling, strata)| {
        let within = sampling.strata.as_ref().map(|it| format!(" within {}", it.name));
        format!(
            "95 %, from {} draws of the {} of {}{}, with the seed {}",
            request.draws,
            shown::counted(strata.clusters(), "cluster"),
            sampling.cluster.name,
            within.unwrap_or_default(),
            request.seed,
        )
    });
    let facts = [
        ("date", Some(run.date_in_words())),
        ("reform", Some(reform.unwrap_or("none".to_owned()))),
        ("data", Some(data.map_or(rows.clone(), |name| format!("{name}, {rows}")))),
        ("weight", Some(design.weight.clone().unwrap_or("none; everybody counts once".to_owned()))),
        ("income", income_in_words(design)),
        ("currency", Some(design.currency.clone())),
        ("rounding", (!run.rounding).then(|| "the law's rounding rules are off".to_owned())),
        ("intervals", intervals),
        ("version", Some(run.model.version())),
    ];
    facts.into_iter().filter_map(|(heading, text)| Some((heading, text?))).collect()
}
