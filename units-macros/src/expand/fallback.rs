//! What stands in for an item with a mistake, so that its users report no error of their own.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{FnArg, ReturnType, Type, parse_quote};
use units_core::vocabulary::{Level, rust};

use super::node::Node;
use crate::parse::item::Item;
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::sources::Outline;
use crate::syntax::{content_of, text_of};

/// A node whose unit fits every other, and its function.
pub fn node(item: &Item, registry: &Registry) -> TokenStream {
    let unit = quote!(::units_core::__private::Broken);
    let items = Node::new(item, registry, &Declared::Float, unit, &Level::<&str>::Free).items();
    let (ident, function) = (item.ident(), function(item));
    quote!(#items impl<C> ::units_core::__private::HasCategory<C> for #ident {} #function)
}

/// Only the sums of a node, for one whose own name is taken.
pub fn sums(item: &Item, registry: &Registry) -> TokenStream {
    let text = item.name();
    let name = registry.split(&text);
    let groups = if name.group.is_none() { &registry.groups[..] } else { &[] };
    let derived = rust::derived_nodes(name, groups).into_iter().map(|node| node.0);
    let sums = derived.filter(|derived| registry.split(derived).group != name.group);
    let (sums, module) = (sums.map(|sum| format_ident!("{sum}")), format_ident!("__{text}"));
    let node = node(item, registry);
    quote!(#[allow(warnings)] mod #module { #node } #[allow(warnings)] pub use #module::{#(#sums),*};)
}

/// Fails the build with this message, unless another error does. It stands in for an error that has
/// been reported already, by rustc or for another item, so that no stand-in can reach a program.
///
/// rustc runs this lint only on a crate without errors.
pub fn unless_reported(message: &str) -> TokenStream {
    quote! {
        #[deny(unused_must_use)]
        const _: () = {
            #[must_use = #message]
            const fn mistake() -> bool { true }
            mistake();
        };
    }
}

/// Uses each import that the item names, which rustc would otherwise report as unused.
pub fn imports(outline: &Outline, written: TokenStream) -> TokenStream {
    let uses = written.into_iter().filter_map(|token| match token {
        TokenTree::Group(group) => Some(imports(outline, group.stream())),
        TokenTree::Ident(mut name) if outline.imports.contains(&text_of(&name)) && name != "_" => {
            name.set_span(Span::call_site());
            Some(quote!(#[allow(unused_imports)] use self::#name as _;))
        }
        _ => None,
    });
    uses.collect()
}

/// As much as can be read of a function with a syntax error: its signature, or else its name.
pub fn readable_part(item: TokenStream) -> Option<Item> {
    let tokens = Vec::from_iter(item);
    let keyword =
        tokens.iter().position(|it| matches!(it, TokenTree::Ident(word) if word == "fn"))?;
    let (name, head) = (tokens.get(keyword + 1)?, &tokens[..tokens.len() - 1]);
    syn::parse2(quote!(#(#head)*;)).or_else(|_| syn::parse2(quote!(pub fn #name();))).ok()
}

/// A tuple, an array or an option as it is written, with numbers that fit every unit.
fn compound(written: &Type) -> Option<TokenStream> {
    struct Numbers;

    impl VisitMut for Numbers {
        fn visit_type_mut(&mut self, written: &mut Type) {
            match written {
                Type::Path(path) if path.path.is_ident("f64") || path.path.is_ident("i64") => {
                    *written = parse_quote!(::units_core::__private::NoTable);
                }
                _ => visit_mut::visit_type_mut(self, written),
            }
        }
    }

    let is_compound = matches!(written, Type::Tuple(_) | Type::Array(_))
        || content_of("Option", written).is_some();
    let mut written = is_compound.then(|| written.clone())?;
    Numbers.visit_type_mut(&mut written);
    Some(quote!(#written))
}

/// A function that takes anything.
pub fn function(item: &Item) -> TokenStream {
    let anything = quote!(::units_core::__private::NoTable);
    let parameters = item.signature.inputs.iter().map(|input| match input {
        FnArg::Typed(typed) if let Some(compound) = compound(&typed.ty) => compound,
        _ => anything.clone(),
    });
    let result = match (item.result().map(|result| result.declared), &item.signature.output) {
        (Ok(plain @ (Declared::Flag | Declared::Category(_))), _) => quote!(#plain),
        (_, ReturnType::Type(_, written)) if let Some(compound) = compound(written) => compound,
        _ => anything.clone(),
    };
    let ident = item.ident();
    quote! {
        #[allow(warnings)]
        pub fn #ident(#(_: #parameters),*) -> #result {
            ::units_core::__private::Touch.touch();
            ::core::unreachable!()
        }
    }
}
