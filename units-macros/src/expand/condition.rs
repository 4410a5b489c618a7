//! A condition as a reference to a node. An expression gets a hidden node of its own.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Result;
use units_core::vocabulary::Level;

use super::edges::{Edge, Reader};
use super::node::Node;
use crate::body::{self, Owner};
use crate::parse::condition::{Condition, Expression};
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::parse::types::Declared;
use crate::syntax::text_of;

/// The reference to the condition that follows `key`, if there is one.
pub fn reference(
    keys: &Keys,
    key: &str,
    owner: &Item,
    reader: Reader<'_>,
) -> Result<Option<TokenStream>> {
    Ok(match Condition::parse(keys, key)? {
        None => None,
        Some(Condition::Flag(flag)) => {
            let edge = Edge::to(&flag).demand("Condition");
            Some(edge.demand_if(reader.group.is_some(), "ForGroup").reference())
        }
        Some(Condition::Expression(expression)) => Some(hidden_node(&expression, owner, reader)?),
    })
}

/// A block that declares the expression as a formula, and gives the reference to it.
fn hidden_node(expression: &Expression, owner: &Item, reader: Reader<'_>) -> Result<TokenStream> {
    let Expression { text, span, body, operands } = expression;
    let (statements, waivers) = body::checked(body, operands, reader.registry, Owner::Formula)?;
    let level = if reader.group.is_some() { Level::<&str>::Free } else { Level::Personal };
    let unit = quote!(::units_core::__private::Dimensionless);
    let node = Node::new(owner, reader.registry, &Declared::Flag, unit, &level).hidden();
    let mut draft = node.hidden_draft(*span, quote!(Condition(#text)));
    draft.call_if("waivers", (!waivers.is_empty()).then(|| quote!(&[#(#waivers),*])));

    // No signature states the operands' types, so rustc infers each from its node.
    let positions: Vec<_> = (0..operands.len()).map(|at| format_ident!("__{at}")).collect();
    let mut typings = Vec::new();
    for (operand, position) in operands.iter().zip(&positions) {
        let edge = reader.operand(operand);
        draft.call("operand", edge.proven(Some(&text_of(&operand.name))));
        typings.push(edge.typing(position));
    }
    let names = operands.iter().map(|operand| &operand.name);
    let closure = quote! {
        |#(#positions),*| -> bool { #(#typings;)* { #(let #names = #positions;)* #statements } }
    };
    draft.call("rows", quote!(|__a, __o| __o.fill(__a, #[inline(always)] #closure)));
    Ok(draft.into_hidden_reference())
}
