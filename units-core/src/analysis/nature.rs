//! Whether a node is an amount, a count or a rate, whose it is, and whether it is in the public budget.

use crate::{
    Date, Model, Run, ValueType,
    model::{
        Key, Origin,
        declaration::{Operation, Rule},
    },
    vocabulary::{Level, Period, Unit},
};

/// Whether a node counts persons or things: a flag, a `COUNT`, or a sum of those.
fn is_count(model: &Model, key: Key) -> bool {
    let Origin::Written(node) = model.node(key).origin else { return false };
    let counts = |of| is_count(model, model.resolve(of));
    match &node.rule {
        _ if node.is_count || node.value_type == ValueType::Flag => true,
        Rule::Aggregate(it) if it.operation == Operation::Mean => false,
        Rule::Aggregate(aggregate) => aggregate.of.as_ref().is_none_or(counts),
        Rule::Pivot(pivot) => counts(&pivot.of),
        _ => false,
    }
}

/// Whether a node has a total over a population. A rate, a price or an age has none.
pub(super) fn is_summed(model: &Model, key: Key) -> bool {
    let Origin::Written(node) = model.node(key).origin else { return false };
    let is_amount = node.unit.is_plain_amount() || is_count(model, key);
    node.value_type == ValueType::Flag || (is_amount && node.level != Level::Free)
}

/// Whether a node is a plain fraction, which people read in percent.
pub(super) fn is_rate(model: &Model, key: Key) -> bool {
    model.column_type(key) == Some((Unit::ONE, ValueType::Float)) && !is_count(model, key)
}

/// The group whose members share a node's value.
pub(super) fn group(model: &Model, key: Key) -> Option<&'static str> {
    model.group_of(key).map(|group| model.groups()[usize::from(group)])
}

/// The names of the yearly revenues and of the yearly spending that the model declares, without
/// the taxes and benefits that do not exist at the run's date.
pub(super) fn budget(run: &Run<'_>) -> [Vec<String>; 2] {
    let (model, reforms) = (run.model, Vec::from_iter(run.reforms.iter().map(String::as_str)));
    let months = (1..=12)
        .filter(|_| run.is_whole_year)
        .filter_map(|month| Date::new(run.date.year(), month, 1));
    let dates: Vec<_> = months.chain([run.date]).collect();
    let yearly = |&key: &Key| {
        dates.iter().find_map(|&date| model.node(key).in_force(date, &reforms))?;
        let is_yearly = model.column_type(key.in_own_period())?.0.period() == Some(Period::Yearly);
        Some(model.name(Key { period: (!is_yearly).then_some(Period::Yearly), ..key }))
    };
    model.reporting.budget.each_ref().map(|keys| keys.iter().filter_map(yearly).collect())
}
