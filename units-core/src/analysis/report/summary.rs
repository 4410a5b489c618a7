//! A report's figures, and what was run to get them.

/// The result of a [`Costing`](super::Costing).
///
/// [`Summary::figures`] is the tidy table for programs, and `to_text` and `to_html` are for people.
#[derive(Clone, Debug)]
pub struct Summary {
    pub(super) figures: Vec<Figure>,
    pub(super) facts: Vec<(&'static str, String)>,
    pub(super) notices: Vec<String>,
    pub(super) title: String,
    pub(super) currency: String,
    pub(super) compares: bool,
    pub(super) has_intervals: bool,
    pub(super) is_weighted: bool,
    /// The rows of the table `total`, in their order.
    pub(super) items: Vec<Item>,
    /// The table of the deciles, if there is one, and those by a name.
    pub(super) breakdowns: Vec<String>,
    /// What the distribution is of, in words.
    pub(super) income: Option<String>,
}

/// A target, or a sum of the budget's lines.
#[derive(Clone, Debug)]
pub(super) struct Item {
    /// Its row in the table `total`.
    pub name: String,
    /// Its measure in the other tables.
    pub measure: String,
    pub label: String,
    pub kind: ItemKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ItemKind {
    Target,
    Revenue,
    Spending,
    AllRevenues,
    AllSpending,
    NetCost,
}

/// One row of the tidy table.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// `total`, `distribution`, `decile`, or the name that a table is by.
    pub table: String,
    /// A target, `all`, a decile from 1 to 10, or a value of that name.
    pub row: String,
    /// Such as `sum`, `gini` or `winners`; in a table of groups also a target, for its sum.
    pub measure: String,
    /// The unit as a tag, `persons`, a group's name, or `share` for a fraction.
    pub unit: String,
    /// The value, under the reform if there is one. `None` if it is not defined, like the mean of
    /// nobody.
    pub value: Option<Estimate>,
    /// The value without the reform, if there is one. Winners and losers have none.
    pub baseline: Option<Estimate>,
    /// The value less the baseline.
    pub change: Option<Estimate>,
}

/// A number that rests on a sample.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The number.
    pub number: f64,
    /// The ends of its 95 % interval, if a bootstrap was asked for.
    pub interval: Option<(f64, f64)>,
}

impl Summary {
    /// Every figure, table by table and row by row.
    pub fn figures(&self) -> &[Figure] {
        &self.figures
    }

    /// One figure, such as `figure("total", "net_cost", "sum")`.
    pub fn figure(&self, table: &str, row: &str, measure: &str) -> Option<&Figure> {
        self.figures.iter().find(|it| it.table == table && it.row == row && it.measure == measure)
    }

    /// What was done with the law and the data that the reader should know.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }
}
