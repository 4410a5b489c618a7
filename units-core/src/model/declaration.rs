//! What the attributes record about a model.

use std::any::TypeId;

use super::call::{ColumnKernel, Kernel};
pub use super::group_rules::{Aggregate, Operation, Peers, Pivot, Rank};
pub use super::time::{OtherDate, Window};
use crate::vocabulary::{Calendar, Date, Level, Period, Unit};

/// What `model!()` records about its crate.
#[derive(Debug)]
pub struct CrateDeclaration {
    /// The `module_path!()` where `model!()` stands.
    pub module: &'static str,
    /// The groups that `build.rs` registered.
    pub groups: &'static [&'static str],
    /// Each group with a group that it lies within, directly or through others.
    pub nesting: &'static [(&'static str, &'static str)],
    /// The modules below it that surely declare nodes, each as the rest of its path: `::tax`.
    pub modules: &'static [&'static str],
    /// The currencies and parameters that `build.rs` embedded; empty without a `build.rs`.
    pub parameters: &'static [u8],
    /// The crate's name and version.
    pub package: &'static str,
    /// What it declares for reports.
    pub report: super::reporting::ReportDeclaration,
}

/// What `namespace!` records. It also holds for the modules below, unless they have their own.
#[derive(Debug)]
pub struct NamespaceDeclaration {
    /// The `module_path!()` where `namespace!` stands.
    pub module: &'static str,
    /// The namespace: `sozialversicherung__rente`.
    pub name: &'static str,
}

/// An input, formula, aggregate, pivot, rank, rule on the data or group id.
#[derive(Debug)]
pub struct Declaration {
    /// The type that has the node's name. A formula with `implements` has none.
    pub id: Option<TypeId>,
    /// The `module_path!()` of the item, which gives its crate and its namespace.
    pub module: &'static str,
    /// The item's own name, without the namespace.
    pub name: &'static str,
    /// The doc comment.
    pub description: &'static str,
    /// The legal source.
    pub reference: Option<&'static str>,
    /// The source file.
    pub file: &'static str,
    /// The line of the item's name.
    pub line: u32,
    /// The groups that the item's crate registered, by which its name was read, between commas.
    pub known_groups: &'static str,
    /// The calendar that the item's crate set, by which its body converts.
    pub calendar: Calendar,
    /// The unit.
    pub unit: Unit,
    /// Whose value it is.
    pub level: Level<&'static str>,
    /// Whether its token is `COUNT`, which has the unit of a rate but can be summed.
    pub is_count: bool,
    /// The type of its values.
    pub value_type: ValueType,
    /// Where its values come from.
    pub rule: Rule,
    /// What it is for.
    pub usage: Usage,
    /// `min` and `max`. An input keeps those that are numbers in its [`Input`], for the readers.
    pub bounds: [Option<Bound>; 2],
}

/// What a declaration is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// An ordinary node.
    Node,
    /// The expression after the `when` of the item with the declaration's name, with its text.
    Condition(&'static str),
    /// What one person adds to the aggregate with the declaration's name.
    AggregateBody,
    /// `#[data_rule]`: a flag that must be true for everybody.
    DataRule {
        /// Whether a breach gives a notice, and lets the run go on.
        only_warns: bool,
    },
}

/// The least or the greatest value that a node may have.
#[derive(Clone, Copy, Debug)]
pub enum Bound {
    /// A number in the node's unit.
    Number(f64),
    /// A parameter, at the date at which the node is read.
    Parameter(NodeRef),
}

/// The type of a column's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueType {
    /// `f64`
    Float,
    /// `i64`
    Whole,
    /// `bool`
    Flag,
    /// An enum with these variants. A value is held as its position among them.
    Category(&'static [&'static str]),
    /// [`Date`]. A value is held as its days since 1970-01-01.
    Date,
}

/// Where a node's values come from.
#[derive(Debug)]
pub enum Rule {
    /// `#[policy_input]`
    Input(Input),
    /// `#[policy_function]` and `#[group_creation_function]`
    Formula(Formula),
    /// `#[aggregate]`
    Aggregate(Aggregate),
    /// `#[pivot]`
    Pivot(Pivot),
    /// `#[rank]`
    Rank(Rank),
}

/// A column of the data.
#[derive(Debug)]
pub struct Input {
    /// The value of a missing column or an empty cell.
    pub default: Option<fn() -> Constant>,
    /// The smallest value allowed.
    pub min: Option<f64>,
    /// The largest value allowed.
    pub max: Option<f64>,
}

/// A value written in an attribute, in the type of its node. A category is its position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Constant {
    /// An `f64`.
    Float(f64),
    /// An `i64` or a category.
    Whole(i64),
    /// A `bool`.
    Flag(bool),
}

/// A function's body and what it depends on.
#[derive(Debug)]
pub struct Formula {
    /// The first day on which it holds.
    pub from: Option<Date>,
    /// The last day on which it holds.
    pub to: Option<Date>,
    /// The node that it is another formula for. It then has no node of its own.
    pub implements: Option<NodeRef>,
    /// Whether it goes before the node's other formulas, on the days that it holds.
    pub is_exception: bool,
    /// The node's value on a day on which none of its formulas holds.
    pub otherwise: Option<fn() -> Constant>,
    /// The reform under which it replaces the other formulas, on the days that it holds.
    pub reform: Option<&'static str>,
    /// The condition. The kernel takes it as one more argument, the last, and applies it itself.
    pub when: Option<NodeRef>,
    /// The arguments, in order.
    pub arguments: &'static [Dependency],
    /// The compiled body.
    pub body: Body,
    /// The opt-outs in the body, and the units that rest on the author's word.
    pub waivers: &'static [Waiver],
}

/// A compiled body.
#[derive(Clone, Copy, Debug)]
pub enum Body {
    /// Each row's result depends on that row alone.
    Rows(Kernel),
    /// It takes and returns whole columns.
    Columns(ColumnKernel),
    /// It takes whole columns and returns the ids of the group `<group>_id`.
    GroupIds(ColumnKernel, IdsFrom),
}

/// What the body of a group's function is, as far as its macro can tell.
#[derive(Clone, Copy, Debug)]
pub enum IdsFrom {
    /// `link(first, &[all other arguments])`, with the type name of the function that it calls.
    Linked(&'static str),
    /// `only_argument.to_vec()`.
    Copied,
    /// Anything else.
    Other,
}

/// A place where the compiler takes the author's word for a unit.
#[derive(Clone, Copy, Debug)]
pub struct Waiver {
    /// `unsafe_unit`, `verify_units = false`, `with_unit`, `without_unit` or `without_level`.
    pub spelling: &'static str,
    /// Whether it is one of the two opt-outs.
    pub is_opt_out: bool,
    /// Its line in the function's file.
    pub line: u32,
}

/// What `#[unit_function]` records, if its body has waivers.
#[derive(Debug)]
pub struct HelperDeclaration {
    /// The `module_path!()` of the helper.
    pub module: &'static str,
    /// The helper's name.
    pub name: &'static str,
    /// The source file.
    pub file: &'static str,
    /// The waivers in its body.
    pub waivers: &'static [Waiver],
}

/// One argument of a formula.
#[derive(Debug)]
pub struct Dependency {
    /// The argument's name in the signature.
    pub name: &'static str,
    /// The node that it reads.
    pub node: NodeRef,
    /// How the body takes it, which is how the kernel expects it.
    pub taken_as: TakenAs,
    /// The attributes on it, outermost first: each reads what those after it make of the node.
    ///
    /// `#[shift(…)] #[given(…)]` is the hypothesis at the earlier date, and
    /// `#[given(…)] #[der(…)]` is the derivative under the hypothesis.
    pub views: &'static [View],
}

/// The type of an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TakenAs {
    /// `f64`; whole numbers must be converted first.
    Float,
    /// `i64` or a category.
    Whole,
    /// `bool`
    Flag,
    /// `Dict`, `Schedule` or `Rounding`.
    Table,
}

/// An attribute on an argument.
#[derive(Debug)]
pub enum View {
    /// `#[shift]` and `#[at]`
    At {
        /// The date at which the node is read.
        date: OtherDate,
        /// The value of a person whom that date lacks. Without one, such a person stops the run.
        default: Option<fn() -> Constant>,
    },
    /// `#[over]`
    Over {
        /// What is made of the months. `Count` counts those in which a flag holds.
        operation: Operation,
        /// The months.
        window: Window,
        /// For a sum, the period of the flow.
        period: Option<Period>,
        /// The value of a person in a month that lacks them.
        default: Option<fn() -> Constant>,
    },
    /// `#[given]`: each changed node with its new value.
    Given(&'static [(NodeRef, NewValue)]),
    /// `#[der(…, wrt = node)]`
    Derivative(NodeRef),
    /// `#[der(…, wrt = YEAR)]`: the value less that of a year before.
    YearlyChange,
    /// `#[join]`
    Join {
        /// The pointer to the other person.
        via: NodeRef,
        /// The value where it points to nobody, in the type that the body takes. Without one,
        /// such a pointer stops the run.
        default: Option<fn() -> Constant>,
    },
}

/// What `#[given]` puts in the place of a node.
#[derive(Clone, Copy, Debug)]
pub enum NewValue {
    /// The values of another node.
    Node(NodeRef),
    /// One value for everybody. A number may be of another type than the node.
    Literal(fn() -> Constant),
}

impl NewValue {
    pub(crate) fn node(&self) -> Option<&NodeRef> {
        if let Self::Node(node) = self { Some(node) } else { None }
    }
}

/// What an argument's name resolved to: a written node, or a node derived from one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeRef {
    /// The written node.
    pub source: Source,
    /// The period of a time variant.
    pub period: Option<Period>,
    /// The group of a derived sum or count.
    pub sum_over: Option<&'static str>,
}

/// A node that is written out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// The [`Declaration`] with this `id`.
    Declared(TypeId),
    /// A parameter.
    Parameter {
        /// The `module_path!()` that brought it in, which gives its crate.
        module: &'static str,
        /// Its namespace; empty for the root.
        namespace: &'static str,
        /// Its own name.
        name: &'static str,
    },
    /// `p_id`, `policy_year`, `policy_month` or `policy_day`.
    Builtin(&'static str),
}
