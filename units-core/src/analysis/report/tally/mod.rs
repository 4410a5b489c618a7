//! Adds up one batch of results after another.
//!
//! Totals are summed as the batches pass. Deciles and poverty lines are known only at the end, so
//! what they need is kept in records: a record is a run of rows that no table tells apart, as a
//! rule a household.

mod accounts;
mod clusters;
mod labels;
mod records;
mod store;
mod sums;

use std::{borrow::Cow, collections::HashMap};

use self::{
    accounts::Account,
    labels::Labels,
    records::{Cut, Records},
    store::Store,
};
pub(super) use self::{
    accounts::Series,
    sums::{Cell, Sums},
};
use super::design::{Design, Variable};
use crate::Scalar;
use crate::analysis::{
    columns::{self, Computed, Outcome, refusal},
    shown::{self, baseline_of},
};

/// Less work than this is not worth waking a thread.
pub(super) const MANY: usize = 1 << 14;

pub(super) struct Tally<'d> {
    pub design: &'d Design<'d>,
    /// The number of rows in the data.
    pub rows: usize,
    pub persons: Sums,
    /// For each target, its account on each side.
    pub accounts: Vec<Vec<Account>>,
    pub records: Records,
    pub store: Store,
    /// The rows of each table by a name.
    pub tables: Vec<Labels>,
    pub strata: Labels,
    pub cluster_names: Labels,
    /// Each cluster's number, by its stratum and its name. Surveys count anew in each stratum.
    pub clusters: HashMap<(u32, u32), u32>,
}

/// The name of a node's column on one side.
fn on_side(name: &str, side: usize) -> String {
    if side == 0 || name == "p_id" { name.to_owned() } else { baseline_of(name) }
}

impl<'d> Tally<'d> {
    pub(super) fn new(design: &'d Design<'d>) -> Self {
        let sides = design.income.as_ref().map_or(0, |_| design.sides());
        let records = Records {
            incomes: vec![Vec::new(); sides],
            rows: vec![Vec::new(); design.by.len()],
            ..Records::default()
        };
        Self {
            design,
            rows: 0,
            persons: Sums::default(),
            accounts: vec![vec![Account::default(); design.sides()]; design.targets.len()],
            records,
            store: Store::default(),
            tables: design.by.iter().map(|by| Labels::new(by.node)).collect(),
            strata: Labels::new(None),
            cluster_names: Labels::new(None),
            clusters: HashMap::new(),
        }
    }

    pub(super) fn add(&mut self, batch: Computed<'_>) -> Outcome {
        let (design, rows) = (self.design, batch.results().rows());
        let weights = batch.weights(design.weight.as_deref())?;
        let incomes = self.incomes(batch)?;
        let mut codes = Vec::new();
        for (by, table) in design.by.iter().zip(&mut self.tables) {
            codes.push(table.codes(labels_of(design, batch, by)?));
        }
        let clusters = self.clusters(batch)?;
        let all_codes: Vec<_> = codes.iter().chain(&clusters).map(Vec::as_slice).collect();
        let cut = Cut::new(rows, &incomes, &all_codes);
        let table_rows: Vec<_> = codes.iter().map(|codes| cut.firsts(codes)).collect();

        // The bootstrap reads the parts again for each draw, so they stay in memory for it.
        self.store.may_spill = self.rows > 0 && design.sampling.is_none();
        self.add_targets(batch.results(), &weights, &cut, &table_rows)?;
        let weights = cut.sums(weights.iter().copied());
        self.persons.add(&weights, &table_rows, 0);
        self.rows += rows;
        if design.income.is_some() || design.sampling.is_some() {
            let Records { incomes: kept_incomes, rows: kept_rows, .. } = &mut self.records;
            kept_incomes
                .iter_mut()
                .zip(&incomes)
                .for_each(|(kept, new)| kept.extend(cut.firsts(new)));
            kept_rows.iter_mut().zip(table_rows).for_each(|(kept, new)| kept.extend(new));
            self.records.weights.extend(weights);
            self.records.clusters.extend(clusters.iter().flat_map(|codes| cut.firsts(codes)));
        }
        Ok(())
    }

    /// Each person's income over the scale, on each side.
    fn incomes(&self, batch: Computed<'_>) -> Outcome<Vec<Vec<f64>>> {
        let Some(income) = &self.design.income else { return Ok(Vec::new()) };
        let node = |name: &str, side| columns::numbers(&batch.results()[&on_side(name, side)]);
        let on_one_side = |side| {
            let amounts = node(&income.target.name, side);
            let Some(Variable { name, node: value_type }) = &income.scale else {
                return Ok(amounts.into_owned());
            };
            let scales: Cow<'_, [f64]> =
                if value_type.is_some() { node(name, side) } else { batch.numbers(name)? };
            match scales.iter().position(|scale| !(scale.is_finite() && *scale > 0.0)) {
                None => {
                    Ok(amounts.iter().zip(&*scales).map(|(amount, scale)| amount / scale).collect())
                }
                Some(row) => Err(refusal(format!(
                    "the scale `{name}` of {} is {}; an income can only be divided by a number above 0",
                    batch.person(row),
                    scales[row],
                ))),
            }
        };
        (0..self.design.sides()).map(on_one_side).collect()
    }
}

/// A node's values under the baseline, so that nobody changes rows; or a column of the data.
fn labels_of(
    design: &Design<'_>,
    batch: Computed<'_>,
    variable: &Variable,
) -> Outcome<(Vec<String>, Vec<u32>)> {
    if variable.node.is_none() {
        return batch.labels(&variable.name);
    }
    let name = on_side(&variable.name, design.baseline_side());
    let column = batch.results().column(&name).expect("the design asks for each node");
    let (texts, codes) = columns::labels(column.values());
    let month = |text: &str| shown::month(&Scalar::Whole(text.parse().ok()?), column.unit());
    let label = |text: String| month(&text).unwrap_or_else(|| batch.restore_id(text));
    Ok((texts.into_iter().map(label).collect(), codes))
}
