//! A request to a model: the date, the targets and the options.

use std::{
    borrow::Cow,
    sync::{Arc, OnceLock},
};

use crate::engine::{
    Notice, Table,
    evaluate::{Listener, Progress},
};
use crate::{
    model::Model,
    parameters::{Catalog, Operator},
    vocabulary::Date,
};

/// A request to a model. [`Model::at`] starts one, and [`Run::compute`] gives its results.
///
/// For more than one table, [`Run::prepare`] it once. Names are checked when it is prepared, so the options never fail.
#[derive(Clone)]
#[must_use]
pub struct Run<'a> {
    pub(crate) model: &'a Model,
    pub(crate) date: Date,
    pub(crate) targets: Vec<String>,
    pub(crate) currency: Option<String>,
    pub(crate) reforms: Vec<String>,
    pub(in crate::engine) changes: Vec<Change>,
    /// The factor of all money in the data.
    pub(in crate::engine) uprating: f64,
    pub(crate) compare: bool,
    pub(crate) rounding: bool,
    pub(in crate::engine) validates: bool,
    pub(crate) threads: Option<usize>,
    pub(in crate::engine) other_data: Vec<(Date, Cow<'a, Table>)>,
    pub(crate) steady: bool,
    pub(crate) is_whole_year: bool,
    pub(in crate::engine) own_wave: Option<Date>,
    /// The parameters after all changes, once they have been asked for. Clones share them, until an
    /// option that bears on them is changed.
    pub(in crate::engine) catalog: Arc<OnceLock<Catalog>>,
    pub(crate) progress: Option<Arc<Progress<'a>>>,
    pub(super) listener: Option<Arc<Listener<'a>>>,
}

/// A change to the parameters, or to an input.
#[derive(Clone)]
pub(in crate::engine) enum Change {
    #[cfg(feature = "yaml")]
    File(Arc<super::reform::Reform>),
    /// The name of a parameter or an input, and the value as it was given.
    Set(String, Operator, String),
    /// The factor of all money in the law.
    Index(f64),
}

impl Model {
    /// Starts a run of the law in force on a date.
    pub fn at(&self, date: Date) -> Run<'_> {
        Run {
            model: self,
            date,
            targets: Vec::new(),
            currency: None,
            reforms: Vec::new(),
            changes: Vec::new(),
            uprating: 1.0,
            compare: false,
            rounding: true,
            validates: false,
            threads: None,
            other_data: Vec::new(),
            steady: false,
            is_whole_year: false,
            own_wave: None,
            catalog: Arc::default(),
            progress: None,
            listener: None,
        }
    }
}

impl<'a> Run<'a> {
    /// Adds a target: a node, a derived node or a scalar parameter, by its qualified name.
    pub fn target(self, name: impl AsRef<str>) -> Self {
        self.targets([name])
    }

    /// Adds several targets.
    pub fn targets(mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.targets.extend(names.into_iter().map(|name| name.as_ref().to_owned()));
        self
    }

    /// Sets the currency of the data and the results. The default is the base currency.
    pub fn currency(mut self, name: impl Into<String>) -> Self {
        self.currency = Some(name.into());
        self.with_other_law()
    }

    /// Applies the formulas marked `reform = "<name>"`. Of two reforms of one node, the later wins.
    pub fn reform(mut self, name: impl Into<String>) -> Self {
        self.reforms.push(name.into());
        self.with_other_law()
    }

    /// Applies a YAML file whose keys are qualified names, and whose entries join the history.
    ///
    /// It is read once, when it is first needed, so it may be a pipe.
    #[cfg(feature = "yaml")]
    pub fn reform_file(mut self, path: impl Into<std::path::PathBuf>) -> Self {
        self.changes.push(Change::File(Arc::new(super::reform::Reform::at(path.into()))));
        self.with_other_law()
    }

    /// Applies the text of a reform file. Messages call it `name`.
    #[cfg(feature = "yaml")]
    pub fn reform_text(mut self, name: &str, text: impl AsRef<[u8]>) -> Self {
        self.changes.push(Change::File(Arc::new(super::reform::Reform::text(name, text.as_ref()))));
        self.with_other_law()
    }

    /// Adds `<target>__baseline` and `<target>__change` after each target.
    ///
    /// The baseline has no reform and no set value. A flag's change is -1, 0 or 1, and a
    /// category's is whether it changed.
    pub fn compare(mut self, compare: bool) -> Self {
        self.compare = compare;
        self
    }

    /// Checks every `#[data_rule]` whose columns the data has, whether or not a target reads them.
    ///
    /// No breach then stops the run: each is a [`Notice::Breach`](crate::Notice::Breach) of the
    /// results. The run needs no target.
    pub fn validate(mut self, validates: bool) -> Self {
        self.validates = validates;
        self
    }

    /// Switches the rounding rules on, as they are by default, or off.
    pub fn rounding(mut self, rounding: bool) -> Self {
        self.rounding = rounding;
        self
    }

    /// Sets the number of threads. The default, and 0, is one for each core.
    ///
    /// Without the feature `parallel` there is always one. The results do not depend on it.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = (threads > 0).then_some(threads);
        self
    }

    /// Gives the data that `shift`, `at` and `over` read at another date. Persons are matched by `p_id`.
    pub fn data_at(mut self, date: Date, data: impl Into<Cow<'a, Table>>) -> Self {
        self.other_data.push((date, data.into()));
        self
    }

    /// Makes it a run for the whole calendar year of its date.
    ///
    /// Each flow among the targets is then its mean over the twelve months, and any other target is
    /// as on 1 January. With a single table, the run is [`steady`](Self::steady).
    pub fn whole_year(mut self) -> Self {
        self.date = Date::new(self.date.year(), 1, 1).expect("each year has a first day");
        self.is_whole_year = true;
        self
    }

    /// Lets a date without a table of its own take the nearest earlier one, or else the first.
    pub fn steady(mut self, steady: bool) -> Self {
        self.steady = steady;
        self
    }

    #[cfg(any(feature = "csv", feature = "arrow"))]
    pub(crate) fn is_steady(&self) -> bool {
        self.steady
    }

    /// Takes all tables for waves, each of which holds until the next. The run's own begins on `since`.
    ///
    /// Dates before the first wave have nobody, unless the run is [`steady`](Self::steady).
    pub fn waves(mut self, since: Date) -> Self {
        self.own_wave = Some(since);
        self
    }

    /// Forgets the parameters that earlier options gave.
    pub(in crate::engine) fn with_other_law(self) -> Self {
        Self { catalog: Arc::default(), ..self }
    }

    /// Calls `report(done, total)` as the work proceeds, from any thread.
    ///
    /// The total can grow where only the data tells how much work there is, as in a derivative
    /// through groups.
    pub fn progress(mut self, report: impl Fn(u64, u64) + Send + Sync + 'a) -> Self {
        self.progress = Some(Arc::new(report));
        self
    }

    /// Calls `tell`, from any thread, with a notice that must not wait for the results: that a
    /// derivative over a huge group will take long.
    pub fn on_notice(mut self, tell: impl Fn(&Notice) + Send + Sync + 'a) -> Self {
        self.listener = Some(Arc::new(tell));
        self
    }

    /// Whether the run's law is other than the baseline.
    #[cfg(feature = "analysis")]
    pub(crate) fn has_reform(&self) -> bool {
        !self.reforms.is_empty() || !self.changes.is_empty()
    }
}

impl From<Table> for Cow<'_, Table> {
    fn from(table: Table) -> Self {
        Cow::Owned(table)
    }
}

impl<'a> From<&'a Table> for Cow<'a, Table> {
    fn from(table: &'a Table) -> Self {
        Cow::Borrowed(table)
    }
}
