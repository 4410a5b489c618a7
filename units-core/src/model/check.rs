//! The checks that need the whole model.

use foldhash::HashMap;

use super::{
    Error, Key, Model, Node, Origin,
    declaration::{Declaration, NodeRef, Rule, Source},
};
use crate::vocabulary::{Date, describe_span};

/// What [`Model::check`] found in a model without faults.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The number of written inputs, formulas, aggregates, pivots, ranks and rules on the data.
    pub nodes: usize,
    /// The number of parameters.
    pub parameters: usize,
    /// Every `unsafe_unit` and `verify_units = false`.
    pub opt_outs: Vec<Exemption>,
    /// Every `with_unit`, `without_unit` and `without_level`, which rest on the author's word.
    pub stated_units: Vec<Exemption>,
}

/// A place where the compiler takes the author's word for a unit.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exemption {
    /// `unsafe_unit`, `verify_units = false`, `with_unit`, `without_unit` or `without_level`.
    pub spelling: &'static str,
    /// The qualified name of the function.
    pub function: String,
    /// Its source file.
    pub file: &'static str,
    /// The line.
    pub line: u32,
}

impl Model {
    /// Looks for cycles, overlapping dates and duplicate names, at every date and in each reform.
    ///
    /// It also reports a group that is used and has no id, and a name that ends in a group which
    /// its crate does not register. A run calls it first.
    pub fn check(&self) -> Result<Report, Error> {
        self.require_sound()?;
        let exemptions = |wanted: bool| {
            self.exemptions.iter().filter(|it| it.0 == wanted).map(|it| it.1.clone()).collect()
        };
        Ok(Report {
            nodes: self.named_nodes().flat_map(Node::declarations).count(),
            parameters: self.catalog.names().count(),
            opt_outs: exemptions(true),
            stated_units: exemptions(false),
        })
    }

    pub(crate) fn require_sound(&self) -> Result<(), Error> {
        let faults = self.checked.get_or_init(|| {
            let mut faults = self.faults.clone();
            self.check_references(&mut faults);
            // Without sound names there is no graph to look at.
            let has_graph = faults.is_empty();
            self.nodes.iter().for_each(|node| self.check_dates(node, &mut faults));
            if has_graph {
                faults.extend(self.cycles());
            }
            faults
        });
        if faults.is_empty() { Ok(()) } else { Err(Error::Model(faults.clone())) }
    }

    /// Every reference must have its node, and every group that is summed over its id.
    fn check_references(&self, faults: &mut Vec<String>) {
        let (mut first_users, mut resolved) = (vec![None; self.groups.len()], HashMap::default());
        for (id, node) in (0..).zip(&self.nodes) {
            for declaration in node.declarations() {
                let mut uses = |group: Option<u16>| {
                    if let Some(group) = group {
                        first_users[usize::from(group)].get_or_insert(declaration);
                    }
                };
                declaration.for_each_reference(|reference| match self.try_resolve(reference) {
                    Some(key) => {
                        resolved.insert(*reference, key);
                        uses(key.sum_over);
                    }
                    None => faults.push(unresolved(declaration, reference)),
                });
                self.check_bounds(declaration, faults);
                self.check_hypotheses(declaration, faults);
                match &declaration.rule {
                    Rule::Aggregate(aggregate) if aggregate.by.is_none() => {
                        let group = self.group_of(Key::written(id));
                        uses(group);
                        uses(self.inner_group(aggregate, group));
                        faults.extend(self.unregistered_nesting(declaration, aggregate, group));
                    }
                    Rule::Rank(rank) => uses(self.group_of_peers(rank)),
                    Rule::Pivot(pivot) => {
                        uses(self.group_of(Key::written(id)));
                        uses(self.try_resolve(&pivot.of).and_then(|of| self.group_of(of)));
                    }
                    _ => {}
                }
            }
        }
        self.resolved.get_or_init(|| resolved);
        for (group, user) in (0..).zip(first_users) {
            if let (Some(user), None) = (user, self.group_id(group)) {
                let user = format!("`{}` ({})", user.name, user.place());
                faults.push(self.lacks_id(group, &user));
            }
        }
    }

    /// A bound that was a node could make a column that stands in for a formula need more columns.
    fn check_bounds(&self, declaration: &Declaration, faults: &mut Vec<String>) {
        let bounds = declaration.bounding_parameters().filter_map(|it| self.try_resolve(it));
        for key in bounds.filter(|&key| !matches!(self.node(key).origin, Origin::Parameter)) {
            faults.push(format!(
                "`{}` ({}) is bounded by `{}`, which is no parameter; compare two columns in a \
                 `#[data_rule]`",
                declaration.name,
                declaration.place(),
                self.name(key),
            ));
        }
    }

    pub(crate) fn lacks_id(&self, group: u16, user: &str) -> String {
        let group = self.groups[usize::from(group)];
        format!(
            "{user} needs the members of the group `{group}`, which has no id; declare \
             `{group}_id` as a `#[policy_input]` or a `#[group_creation_function]`"
        )
    }

    fn check_dates(&self, node: &Node, faults: &mut Vec<String>) {
        let describe = |it: &Declaration| {
            format!("`{}` ({}), {}", it.name, it.place(), describe_span(it.span()))
        };
        for (position, later) in node.declarations().enumerate() {
            let reform = later.reform();
            let is_peer = |it: &&Declaration| {
                (it.reform(), it.is_exception()) == (reform, later.is_exception())
            };
            for earlier in node.declarations().take(position).filter(is_peer) {
                let (a, b) = (earlier.span(), later.span());
                let both: (Date, Date) = (a.0.max(b.0), a.1.min(b.1));
                if both.0 <= both.1 {
                    faults.push(format!(
                        "two {} for `{}` overlap {}{}:\n  {}\n  {}\n\
                         give them `from` and `to` so that only one holds on each day",
                        if later.is_exception() { "exceptions" } else { "formulas" },
                        node.name,
                        describe_span(both),
                        in_reform(reform),
                        describe(earlier),
                        describe(later),
                    ));
                }
            }
            if reform.is_none() && !matches!(node.origin, Origin::Written(_)) {
                faults.push(format!(
                    "{} implements `{}` ({}), which is no function; only a reform can replace it",
                    describe(later),
                    node.name,
                    self.place(node),
                ));
            }
        }
    }
}

pub(crate) fn in_reform(reform: Option<&str>) -> String {
    reform.map_or(String::new(), |name| format!(" in the reform `{name}`"))
}

pub(super) fn unresolved(declaration: &Declaration, reference: &NodeRef) -> String {
    let (name, place) = (declaration.name, declaration.place());
    match (reference.source, reference.sum_over) {
        (Source::Parameter { name: parameter, .. }, _) => format!(
            "`{name}` ({place}) names `{parameter}`, which is no parameter of this model; put \
             `model!()` in the parameter's crate",
        ),
        (_, Some(group)) => format!(
            "`{name}` ({place}) names a sum over `{group}`, which is no group of this model; \
             register it in build.rs",
        ),
        _ => format!("`{name}` ({place}) names a node that is not in this model"),
    }
}
