//! `#[aggregate]` and `#[pivot]`, whose units are derived.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::{Error, Result};
use units_core::vocabulary::{Level, list, nearest};

use super::edges::{Edge, of_type};
use super::node::{Node, optional};
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::syntax::{Marker, last_name};

const OPERATIONS: [&str; 7] = ["sum", "mean", "min", "max", "count", "any", "all"];

pub fn aggregate(tokens: TokenStream, item: &Item, registry: &Registry) -> Result<TokenStream> {
    let keys = Keys::with_subject(
        "aggregate",
        Span::call_site(),
        tokens,
        &["of", "when", "by", "reference"],
    )?;
    let operation = operation(&keys)?;
    let declared = item.declared_only("an aggregate")?;
    let text = item.name();
    let name = registry.split(&text);

    let by = keys.node("by")?;
    let level = match (name.group, &by) {
        (Some(group), None) if matches!(operation, "sum" | "count") => Level::Group(group),
        (Some(_), None) => Level::Free,
        (None, Some(_)) => Level::Personal,
        (Some(group), Some(by)) => {
            let message = format!(
                "`by` gives a person's value, but the name ends in the group `{group}`; keep one of them"
            );
            return Err(Error::new_spanned(by, message));
        }
        (None, None) => {
            return Err(item.error(format!(
                "{}, or name a pointer with `by = p_id_…`",
                needs_group(registry)
            )));
        }
    };
    let demand = demand_of(operation, &declared).map_err(|types| {
        Error::new_spanned(
            &item.signature.output,
            format!("the result of `{operation}` is {types}"),
        )
    })?;
    let of = match (operation, keys.node("of")?) {
        ("count", None) if name.period.is_some() => {
            return Err(item.error("a count has no period: drop the suffix"));
        }
        ("count", None) => None,
        ("count", Some(of)) => {
            return Err(Error::new_spanned(
                of,
                "`count` counts persons; say which with `when = …` instead of `of`",
            ));
        }
        (_, None) => {
            return Err(keys.lacks("the column to aggregate", &format!("{operation}, of = lohn_m")));
        }
        (_, Some(of)) => Some(
            Edge::to(&of)
                .demand(demand)
                .demand_if(operation == "sum", "Summable")
                .in_period_of(name),
        ),
    };

    let unit = of
        .as_ref()
        .map_or_else(|| quote!(::units_core::__private::Dimensionless), |of| of.taken("Unit"));
    let operation = format_ident!("{}{}", operation[..1].to_uppercase(), &operation[1..]);
    let of = optional(of.map(|of| of.reference()));
    let when =
        optional(keys.node("when")?.map(|when| Edge::to(&when).demand("Condition").reference()));
    let by = optional(by.map(|by| Edge::to(&by).demand("Pointer").reference()));
    let rule = quote! {
        __u::Rule::Aggregate(__u::Aggregate { operation: __u::Operation::#operation, of: #of, when: #when, by: #by })
    };
    Node::new(item, registry, &declared, unit, &level).with_rule(&keys, rule)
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

/// What an operation demands of its column, or the types that its result may have.
fn demand_of(operation: &str, declared: &Declared) -> std::result::Result<Marker, &'static str> {
    let own_type = of_type(declared);
    match (operation, declared) {
        ("any" | "all", Declared::Flag)
        | ("min" | "max" | "count", Declared::Float | Declared::Whole) => Ok(own_type),
        ("sum", Declared::Float | Declared::Whole) | ("mean", Declared::Float) => {
            Ok(Marker::of("FlagOr", quote!(::units_core::__private::#own_type)))
        }
        ("any" | "all", _) => Err("a `bool`"),
        ("mean", _) => Err("an `f64`"),
        _ => Err("an `f64` or an `i64`"),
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

pub fn pivot(tokens: TokenStream, item: &Item, registry: &Registry) -> Result<TokenStream> {
    let keys = Keys::parse("pivot", Span::call_site(), tokens, &["of", "via", "reference"])?;
    let declared = item.declared_only("a pivot")?;
    let example = "of = grundsteuer_y_hh, via = ist_referenzperson";
    let of = keys.node("of")?.ok_or_else(|| keys.lacks("the total to carry", example))?;
    let via = keys
        .node("via")?
        .ok_or_else(|| keys.lacks("the flag of the member who carries it", example))?;
    if !declared.is_number() {
        return Err(Error::new_spanned(
            &item.signature.output,
            "a pivot carries a total, which is an `f64` or an `i64`",
        ));
    }
    let text = item.name();
    let name = registry.split(&text);

    let of = Edge::to(&of).demand("ATotal").demand(of_type(&declared)).in_period_of(name);
    let level = name.group.map_or(Level::Personal, Level::Group);
    let node = Node::new(item, registry, &declared, of.taken("Unit"), &level);
    let (of, via) = (of.reference(), Edge::to(&via).demand("Condition").reference());
    node.with_rule(&keys, quote!(__u::Rule::Pivot(__u::Pivot { of: #of, via: #via })))
}
