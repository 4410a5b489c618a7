//! A run's results, with what a writer needs to know about them.

use std::sync::Arc;

use super::about::About;
use super::kept::{Kept, Values};
use crate::data::cell::LargeIds;
use crate::engine::{ResultColumn, Results, Run};

/// A run's results, ready to be written as CSV, Parquet, Arrow, `.xlsx` or `.dta`.
///
/// [`Data::compute`](crate::data::Data::compute) gives one, and so does `Output::from(results)`,
/// which knows no [`facts`](Self::facts) and no labels.
#[derive(Clone, Debug)]
pub struct Output {
    pub(in crate::data) results: Results,
    pub(in crate::data) large_ids: LargeIds,
    pub(in crate::data) kept: Vec<Kept>,
    pub(super) about: Arc<About>,
    pub(super) has_units: bool,
    #[cfg(feature = "arrow")]
    pub(super) has_units_in_names: bool,
    #[cfg(feature = "csv")]
    pub(super) dialect: super::dialect::Dialect,
}

/// A column as it is written.
pub(super) struct Written {
    pub name: String,
    /// Its unit, if it has one.
    pub tag: Option<String>,
    #[cfg(feature = "csv")]
    pub unit: crate::vocabulary::Unit,
    #[cfg(feature = "csv")]
    pub counts_months: bool,
    pub values: Values,
}

impl Written {
    /// The name, and if `is_tagged` the unit: `lohn_m [EUR/month]`.
    pub(super) fn heading(&self, is_tagged: bool) -> String {
        match self.tag.as_ref().filter(|_| is_tagged) {
            Some(tag) => format!("{} [{tag}]", self.name),
            None => self.name.clone(),
        }
    }

    /// How much of a number is binary noise; `None` if the numbers are as a file had them.
    #[cfg(feature = "csv")]
    pub(super) fn tolerance(&self) -> Option<crate::vocabulary::tolerance::Tolerance> {
        let is_typed = matches!(self.values, Values::Typed(_));
        is_typed.then(|| crate::vocabulary::tolerance::Tolerance::of(self.unit))
    }
}

impl From<Results> for Output {
    fn from(results: Results) -> Self {
        Self {
            results,
            large_ids: LargeIds::default(),
            kept: Vec::new(),
            about: Arc::default(),
            has_units: false,
            #[cfg(feature = "arrow")]
            has_units_in_names: false,
            #[cfg(feature = "csv")]
            dialect: super::dialect::Dialect::Plain,
        }
    }
}

impl Output {
    pub(in crate::data) fn new(
        run: &Run<'_>,
        results: Results,
        large_ids: LargeIds,
        kept: Vec<Kept>,
    ) -> Self {
        let about = Arc::new(About::new(run, &results.columns, &kept));
        Self { large_ids, kept, about, ..results.into() }
    }

    /// Tags each column with its unit: in a header, in Stata's label, or as the field metadata `unit`.
    #[must_use]
    pub fn units(self, has_units: bool) -> Self {
        Self { has_units, ..self }
    }

    /// Like [`units`](Self::units), but Parquet and Arrow have the tags in their column names too,
    /// where pandas, polars and DuckDB keep them.
    #[must_use]
    pub fn units_in_names(self, has_units_in_names: bool) -> Self {
        Self {
            has_units: self.has_units || has_units_in_names,
            #[cfg(feature = "arrow")]
            has_units_in_names,
            ..self
        }
    }

    /// What was run, as pairs of a heading and a text: the date, the reform, the currency, the version.
    pub fn facts(&self) -> &[(&'static str, String)] {
        &self.about.facts
    }

    /// What a column is, from its node's description. It is empty if there is none.
    pub fn label(&self, column: &str) -> &str {
        self.about.labels.iter().find(|label| label.0 == column).map_or("", |label| &label.1)
    }

    /// The plain columns and the notices.
    ///
    /// Here an id close to 2⁶³ or above is a stand-in that fits an `i64`. What is written has the
    /// id itself.
    pub fn results(&self) -> &Results {
        &self.results
    }

    /// The columns of the data that are carried along, in the order asked.
    pub fn kept(&self) -> &[Kept] {
        &self.kept
    }

    /// The id that a number in [`results`](Self::results) stands for, which is mostly itself.
    pub fn original_id(&self, id: i64) -> i128 {
        self.large_ids.restore(id)
    }

    /// The id, the kept columns that are not among the results, and the targets.
    pub(super) fn written(&self) -> Vec<Written> {
        let result = |it: &ResultColumn| Written {
            name: it.name.clone(),
            tag: Some(it.tag.clone()),
            #[cfg(feature = "csv")]
            unit: it.unit,
            #[cfg(feature = "csv")]
            counts_months: it.counts_months,
            values: Values::Typed(it.values.clone()),
        };
        let of_kept = |it: &Kept| Written {
            name: it.name.clone(),
            tag: it.tag.clone(),
            #[cfg(feature = "csv")]
            unit: it.unit,
            #[cfg(feature = "csv")]
            counts_months: false,
            values: it.values.clone(),
        };
        let mut columns: Vec<_> = self.results.columns().iter().map(result).collect();
        let kept = self.kept.iter().filter(|kept| self.results.column(&kept.name).is_none());
        columns.splice(1..1, kept.map(of_kept));
        columns
    }
}
