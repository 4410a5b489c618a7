//! `#[policy_input]`

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Expr, Result};

use super::node::{Node, optional};
use crate::parse::column::Column;
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::registry::Registry;
use crate::syntax::literal_value;

pub fn expand(tokens: TokenStream, item: &Item, registry: &Registry) -> Result<TokenStream> {
    let known = ["unit", "default", "min", "max", "reference"];
    let keys = Keys::parse("policy_input", Span::call_site(), tokens, &known)?;
    let declared = item.declared_only("an input")?;
    let column = Column::parse(&keys, item, &declared, registry)?;

    let number = |key: &str| {
        let read = |written: &Expr| match literal_value(written) {
            _ if !declared.is_number() => {
                Err(Error::new_spanned(written, format!("only a number has a `{key}`")))
            }
            None => Err(Error::new_spanned(written, format!("`{key}` must be a number"))),
            Some(value) if value != 0.0 && column.unit.has_currency() => Err(Error::new_spanned(
                written,
                format!(
                    "for money, `{key}` can only be zero: any other amount would depend on the run currency, and belongs in a parameter"
                ),
            )),
            Some(value) => Ok(value),
        };
        keys.get(key).map(read).transpose()
    };
    let (min, max) = (number("min")?, number("max")?);
    let range = min.unwrap_or(f64::NEG_INFINITY)..=max.unwrap_or(f64::INFINITY);
    if range.is_empty() {
        return Err(Error::new_spanned(keys.get("max"), "`max` lies below `min`"));
    }
    if declared.is_number() && number("default")?.is_some_and(|default| !range.contains(&default)) {
        return Err(Error::new_spanned(
            keys.get("default"),
            "the default lies outside `min` and `max`",
        ));
    }
    let default =
        optional(keys.get("default").map(|written| declared.constant(written)).transpose()?);
    let (min, max) = (optional(min), optional(max));

    let node = Node::declared_as(item, registry, &declared, &column);
    let rule = quote!(__u::Rule::Input(__u::Input { default: #default, min: #min, max: #max }));
    node.with_rule(&keys, rule)
}
