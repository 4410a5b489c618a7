//! `#[aggregate]`, of a column or of a body.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Path, Result};
use units_core::vocabulary::{Level, Name, Unit, list, nearest, rust};

use super::condition;
use super::edges::{Edge, Reader, of_type, operation_variant};
use super::function::Function;
use super::node::{Node, optional};
use crate::parse::column::Column;
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::syntax::{Extent, Marker, code, last_name, literal_value};

const OPERATIONS: [&str; 8] = ["sum", "mean", "min", "max", "count", "any", "all", "only"];

struct Aggregate<'a> {
    keys: &'a Keys,
    item: &'a Item,
    registry: &'a Registry,
    operation: &'static str,
    name: Name<'a>,
    declared: &'a Declared,
    by: Option<Path>,
}

pub fn expand(tokens: TokenStream, item: &Item, registry: &Registry) -> Result<TokenStream> {
    let known = ["of", "when", "by", "default", "unit", "verify_units", "reference"];
    let keys = &Keys::with_subject("aggregate", Span::call_site(), tokens, &known)?;
    let operation = operation(keys)?;
    let (result, text) = (item.result()?, item.name());
    result.single()?;
    let (name, declared, by) = (registry.split(&text), &result.declared, keys.node("by")?);
    let aggregate = Aggregate { keys, item, registry, operation, name, declared, by };
    aggregate.validate()?;
    if item.body.is_some() { aggregate.of_body() } else { aggregate.of_column() }
}

fn operation(keys: &Keys) -> Result<&'static str> {
    let written = keys.subject().ok_or_else(|| keys.lacks("an operation", "sum, of = lohn_m"))?;
    let word = last_name(written).unwrap_or_default();
    OPERATIONS.into_iter().find(|&known| known == word).ok_or_else(|| {
        let cure = nearest(&word, OPERATIONS).map_or_else(
            || format!("there are {}", list(OPERATIONS)),
            |meant| format!("did you mean `{meant}`?"),
        );
        Error::new_spanned(written, format!("there is no such aggregate; {cure}"))
    })
}

impl Aggregate<'_> {
    fn validate(&self) -> Result<()> {
        let Self { keys, item, operation, .. } = *self;
        match (self.name.group, &self.by) {
            (Some(group), Some(by)) => {
                let message = format!(
                    "`by` gives a person's value, but the name ends in the group `{group}`; keep one of them"
                );
                return Err(Error::new_spanned(by, message));
            }
            (None, None) => {
                let needs_group = needs_group(self.registry);
                return Err(
                    item.error(format!("{needs_group}, or name a pointer with `by = p_id_…`"))
                );
            }
            _ => {}
        }
        if let Some(types) = other_result_types(operation, self.declared) {
            let message = format!("the result of `{operation}` is {types}");
            return Err(Error::new_spanned(&item.signature.output, message));
        }
        if operation != "only" && !self.declared.may_be_day() {
            keys.refuse("default", "a `default` belongs to `only` and to days; over nobody, the other aggregates are zero or false, and `all` is true")?;
        }
        if operation == "count" {
            let message = "`count` counts persons; say which with `when = …` instead of";
            keys.refuse("of", &format!("{message} `of`"))?;
            if item.body.is_some() {
                return Err(item.error(format!("{message} a body")));
            }
            if self.name.period.is_some() {
                return Err(item.error("a count has no period: drop the suffix"));
            }
        }
        Ok(())
    }

    fn of_column(&self) -> Result<TokenStream> {
        let Self { keys, item, registry, operation, declared, .. } = *self;
        item.declared_only("an aggregate without a body")?;
        for key in ["unit", "verify_units"] {
            keys.refuse(
                key,
                &format!("an aggregate without a body derives its unit; drop `{key}`"),
            )?;
        }
        let of = keys.node("of")?;
        if of.is_none() && operation != "count" {
            let example = format!("{operation}, of = lohn_m");
            return Err(keys.lacks("the column to aggregate, or a body", &example));
        }
        let edge = of.as_ref().map(|of| self.edge(of));
        let unit = match &edge {
            Some(edge) => edge.taken("Unit"),
            None => quote!(::units_core::__private::Dimensionless),
        };
        let mut node = Node::new(item, registry, declared, unit, &self.level());
        if let (Level::Free, Some(of), true) = (self.level(), &of, declared.is_number()) {
            let group = code(&rust::group_type(self.name.group));
            let level = if operation == "only" { quote!(OfOnly) } else { quote!(OfExtreme) };
            node.set_level(quote!(<#of as ::units_core::__private::LevelIn<#group>>::#level));
        }
        let mut draft = node.draft(keys)?;
        if let (Some(of), Some(default)) = (&of, self.nonzero_default()) {
            draft.check(Edge::to(of).demand("NoMoney").blame(Extent::of(default)).reference());
        }
        draft.call("rule", self.rule(edge.map(|edge| edge.reference()), self.when()?)?);
        Ok(node.with_draft(draft))
    }

    /// The column with all that the operation demands of it.
    fn edge(&self, of: &Path) -> Edge {
        let edge = match self.operation {
            "sum" | "mean" => {
                let own_type = of_type(self.declared);
                Edge::to(of)
                    .demand(Marker::of("FlagOr", quote!(::units_core::__private::#own_type)))
            }
            _ => Edge::to(of).of_type(self.declared),
        };
        // The groups within this one, as a list of the form `(fam, (bg, ()))`.
        let inner = self.name.group.iter().flat_map(|&group| self.registry.groups_within(group));
        let inner = inner.map(|group| code(&rust::group_type(Some(group))));
        let inner = inner.fold(quote!(()), |rest, group| quote!((#group, #rest)));
        edge.demand_if(self.operation == "sum", Marker::of("Summable", inner))
            .demand_if(self.operation == "only" && self.by.is_some(), "NoTotal")
            .in_period_of(self.name)
    }

    /// The body becomes a hidden formula for one person, which the aggregate reads.
    fn of_body(&self) -> Result<TokenStream> {
        let Self { keys, item, registry, declared, .. } = *self;
        keys.refuse("of", "an aggregate takes either a column with `of` or a body; keep one")?;
        let column = match keys.get("unit") {
            None if declared.may_be_day() => Column { unit: Unit::CALENDAR_DAY, ..Column::ID },
            None if !declared.is_number() => Column::ID,
            None => {
                let unit = if self.name.period.is_some() { "CURRENCY_FLOW" } else { "CURRENCY" };
                let example = format!("{}, unit = {unit}", self.operation);
                return Err(keys.lacks("the unit of its body", &example));
            }
            Some(_) => Column::parse(keys, item, declared, registry)?,
        };
        if self.operation == "sum" && column.unit.is_point() {
            let message =
                "calendar points have no sum; subtract another one first, which gives a duration";
            return Err(Error::new_spanned(keys.get("unit"), message));
        }
        if let Some(default) = self.nonzero_default().filter(|_| column.unit.has_currency()) {
            let message = "for money, `default` can only be zero: any other amount would depend on the run currency";
            return Err(Error::new_spanned(default, message));
        }

        let column = Column { level: self.level().map(str::to_owned), ..column };
        let node = Node::declared_as(item, registry, declared, &column);
        let personal = Column { level: Level::Personal, ..column };
        let result = item.result()?;
        let body = Node::declared_as(item, registry, declared, &personal).hidden();
        let body = Function::of_aggregate(keys, body, &result)?;

        // The body shares the condition, so it does not run for those who take no part.
        let mut draft = node.draft(keys)?;
        let when = self.when()?.map(|when| {
            draft.check(quote!(let __when = #when));
            quote!(__when)
        });
        let (body_draft, statements) = body.compile(when.clone())?;
        draft.call("rule", self.rule(Some(body_draft.into_hidden_reference()), when)?);
        Ok([node.items(), body.function(draft.items(), statements)].into_iter().collect())
    }

    fn level(&self) -> Level<&str> {
        match self.name.group {
            Some(group) if matches!(self.operation, "sum" | "count") => Level::Group(group),
            Some(_) => Level::Free,
            None => Level::Personal,
        }
    }

    fn nonzero_default(&self) -> Option<&syn::Expr> {
        self.keys.get("default").filter(|it| literal_value(it).is_some_and(|number| number != 0.0))
    }

    fn when(&self) -> Result<Option<TokenStream>> {
        condition::reference(self.keys, "when", self.item, Reader::of_person(self.registry))
    }

    fn rule(&self, of: Option<TokenStream>, when: Option<TokenStream>) -> Result<TokenStream> {
        let operation = operation_variant(self.operation);
        let by = self.by.as_ref().map(|by| Edge::to(by).demand("Pointer").reference());
        let default = self.keys.get("default").map(|it| self.declared.constant(it)).transpose()?;
        let [of, when, by, default] = [of, when, by, default].map(optional);
        Ok(quote! {
            __u::Rule::Aggregate(__u::Aggregate {
                operation: #operation, of: #of, when: #when, by: #by, default: #default,
            })
        })
    }
}

/// The types that an operation's result may have, if the declared one is not among them.
fn other_result_types(operation: &str, declared: &Declared) -> Option<&'static str> {
    match (operation, declared) {
        ("only", _)
        | ("any" | "all", Declared::Flag)
        | ("sum" | "min" | "max" | "count", Declared::Float | Declared::Whole)
        | ("mean", Declared::Float) => None,
        ("min" | "max", _) if declared.may_be_day() => None,
        ("min" | "max", _) => Some("an `f64`, an `i64` or a `Date`"),
        ("any" | "all", _) => Some("a `bool`"),
        ("mean", _) => Some("an `f64`"),
        _ => Some("an `f64` or an `i64`"),
    }
}

fn needs_group(registry: &Registry) -> String {
    match &registry.groups[..] {
        [] => {
            "this needs a group: add one in build.rs with `register_group`, and end the name in it"
                .to_owned()
        }
        groups => format!(
            "this name must end in a registered group ({})",
            list(groups.iter().map(|group| format!("_{group}")))
        ),
    }
}
