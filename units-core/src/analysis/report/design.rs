//! A report's request, checked against the model: what is added up, and from which columns.

use std::ops::RangeInclusive;

use super::Costing;
use crate::{
    Model, Run, ValueType,
    analysis::{
        columns::{Outcome, Target, refusal},
        nature,
    },
    model::Key,
    vocabulary::Unit,
};

/// Fewer draws have no 2.5th percentile, and more would only fill the memory.
const DRAWS: RangeInclusive<u32> = 40..=100_000;

/// A name that is a node if the model knows it, and else a column of the data.
#[derive(Clone, Debug)]
pub(super) struct Variable {
    pub name: String,
    /// The type of the node's values.
    pub node: Option<ValueType>,
}

impl Variable {
    fn new(model: &Model, name: &str) -> Self {
        let node = model.find(name).ok().and_then(|key| Some(model.column_type(key)?.1));
        Self { name: name.to_owned(), node }
    }
}

/// Which side of the public budget a target is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Budget {
    Revenue,
    Spending,
}

pub(super) struct Income {
    pub target: Target,
    pub scale: Option<Variable>,
}

/// How the bootstrap draws the sample.
pub(super) struct Sampling {
    /// What is drawn as a whole.
    pub cluster: Variable,
    pub strata: Option<Variable>,
    /// The id of the households, which must not be split.
    pub household: Option<String>,
}

pub(super) struct Design<'a> {
    /// The run with all the nodes that the report reads.
    pub run: Run<'a>,
    pub compares: bool,
    pub currency: String,
    pub weight: Option<String>,
    /// The run's own targets, then the revenues and the spending.
    pub targets: Vec<(Target, Option<Budget>)>,
    pub income: Option<Income>,
    pub by: Vec<Variable>,
    pub sampling: Option<Sampling>,
}

impl<'a> Design<'a> {
    pub(super) fn new(request: &Costing<'a>) -> Outcome<Self> {
        let (run, model) = (&request.run, request.run.model);
        model.require_sound()?;
        let mut design = Self {
            run: run.clone().compare(run.has_reform()),
            compares: run.has_reform(),
            currency: run.currency_name()?,
            weight: request.weight.clone(),
            targets: targets(request)?,
            income: income(request)?,
            by: request.by.iter().map(|name| Variable::new(model, name)).collect(),
            sampling: None,
        };
        if design.targets.is_empty() && design.income.is_none() {
            return Err(refusal(
                "there is nothing to report; name a target or an income, or declare `income`, \
                 `revenues` and `spending` in `model!`"
                    .to_owned(),
            ));
        }
        design.ask_for_nodes();
        design.sampling = design.sampling(request)?;
        design.ask_for_nodes();
        Ok(design)
    }

    /// The reform is side 0, and the baseline side 1. A run with no reform has only side 0.
    pub(super) fn sides(&self) -> usize {
        1 + usize::from(self.compares)
    }

    pub(super) fn baseline_side(&self) -> usize {
        self.sides() - 1
    }

    /// The columns of the data that are carried along with the results.
    pub(super) fn kept_columns(&self) -> Vec<&str> {
        let columns = self.variables().filter(|it| it.node.is_none()).map(|it| it.name.as_str());
        let mut columns: Vec<_> = columns.chain(self.weight.as_deref()).collect();
        columns.sort_unstable();
        columns.dedup();
        columns
    }

    fn variables(&self) -> impl Iterator<Item = &Variable> {
        let scale = self.income.iter().flat_map(|income| &income.scale);
        let sampling = self.sampling.iter().flat_map(|it| it.strata.iter().chain([&it.cluster]));
        self.by.iter().chain(scale).chain(sampling)
    }

    fn ask_for_nodes(&mut self) {
        let targets = self.targets.iter().map(|(target, _)| target);
        let totals = targets.flat_map(|it| [Some(it.name.clone()), it.group_id()]).flatten();
        let income = self.income.iter().map(|income| income.target.name.clone());
        let nodes = self.variables().filter(|it| it.node.is_some()).map(|it| it.name.clone());
        let household = self.sampling.iter().filter_map(|it| it.household.clone());
        let names = totals.chain(income).chain(nodes).chain(household);
        self.run.targets = names.filter(|name| name != "p_id").collect();
    }

    fn sampling(&self, request: &Costing<'_>) -> Outcome<Option<Sampling>> {
        let model = self.run.model;
        if request.draws == 0 {
            let idle = request.cluster.as_ref().or(request.strata.as_ref());
            return idle.map_or(Ok(None), |name| {
                Err(refusal(format!(
                    "`{name}` serves only the bootstrap; give the number of draws"
                )))
            });
        }
        if !DRAWS.contains(&request.draws) {
            let (least, most, draws) = (DRAWS.start(), DRAWS.end(), request.draws);
            return Err(refusal(format!(
                "a 95 % interval takes {least} to {most} draws, not {draws}; 500 is usual"
            )));
        }
        let mut household = self.household_id();
        // Data with clusters of its own need not have households that nothing else reads.
        if let (Some(_), Some(id)) = (&request.cluster, &household) {
            let is_read = self.run.graph()?.nodes.iter().any(|node| node.name == *id);
            household =
                household.filter(|_| is_read || self.income_group_id() == self.household_id());
        }
        let cluster = request.cluster.as_deref().or(household.as_deref()).unwrap_or("p_id");
        Ok(Some(Sampling {
            cluster: Variable::new(model, cluster),
            strata: request.strata.as_ref().map(|name| Variable::new(model, name)),
            household,
        }))
    }

    fn income_group_id(&self) -> Option<String> {
        self.income.as_ref()?.target.group_id()
    }

    /// The household is the group `hh`, else the income's, else the first whose id is an input.
    fn household_id(&self) -> Option<String> {
        let model = self.run.model;
        let ids = || (0..model.groups().len() as u16).filter_map(|group| model.group_id(group));
        let input = || ids().find(|&id| model.node(id).input().is_some()).map(|id| model.name(id));
        let usual = ids().map(|id| model.name(id)).find(|name| name == "hh_id");
        usual.or_else(|| self.income_group_id()).or_else(input)
    }
}

fn targets(request: &Costing<'_>) -> Outcome<Vec<(Target, Option<Budget>)>> {
    let (run, model) = (&request.run, request.run.model);
    let mut budget = Vec::new();
    if request.uses_declaration {
        for (names, side) in
            nature::budget(run).into_iter().zip([Budget::Revenue, Budget::Spending])
        {
            budget.extend(names.into_iter().map(|name| (name, Some(side))));
        }
    }
    let mut all: Vec<(Target, _)> = Vec::new();
    let own = run.targets.iter().filter(|name| budget.iter().all(|item| item.0 != **name));
    for (name, side) in own.map(|name| (name.clone(), None)).chain(budget.clone()) {
        if all.iter().all(|(known, _)| known.name != name) {
            all.push((Target::new(model, &name)?, side));
        }
    }
    Ok(all)
}

fn income(request: &Costing<'_>) -> Outcome<Option<Income>> {
    let model = request.run.model;
    let declared =
        if request.uses_declaration { model.reporting.clone() } else { Default::default() };
    let Some(name) = request.income.clone().or(declared.income.map(|key| model.name(key))) else {
        return request.scale.as_ref().map_or(Ok(None), |scale| {
            Err(refusal(format!("there is no income to divide by the scale `{scale}`; name one")))
        });
    };
    let target = Target::new(model, &name)?;
    if !(target.unit.has_currency() && target.unit.is_plain_amount()) {
        let unit = target.unit;
        return Err(refusal(format!("`{name}` is {unit}, but an income is an amount of money")));
    }
    let group_of = |key: Key| nature::group(model, key);
    // The model's scale is for its own kind of income, and says nothing of another group's.
    let usual = declared.scale.filter(|_| declared.income.map(group_of) == Some(target.group));
    let Some(scale) = request.scale.clone().or(usual.map(|key| model.name(key))) else {
        return match target.group {
            None => Ok(Some(Income { target, scale: None })),
            Some(group) => Err(refusal(format!(
                "the income `{name}` is the total of the group `{group}`, so each member would \
                 count as having all of it; name the scale that it is divided by, such as the \
                 number of members"
            ))),
        };
    };
    if let Ok(key) = model.find(&scale) {
        let is_number = |(unit, value_type)| {
            unit == Unit::ONE && matches!(value_type, ValueType::Float | ValueType::Whole)
        };
        if !model.column_type(key).is_some_and(is_number) {
            return Err(refusal(format!(
                "`{scale}` cannot be a scale, which is a plain number such as the number of members"
            )));
        }
        if let Some(group) = group_of(key).filter(|&group| Some(group) != target.group) {
            let whose = target.group.map_or("a person's".into(), |own| format!("that of `{own}`"));
            return Err(refusal(format!(
                "the scale `{scale}` belongs to the group `{group}`, but the income `{name}` is \
                 {whose}; take an income that ends in `_{group}`"
            )));
        }
    }
    Ok(Some(Income { target, scale: Some(Variable::new(model, &scale)) }))
}
