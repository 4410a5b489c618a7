//! What stands in for an item with a mistake, so that its users report no error of their own.

use proc_macro2::TokenStream;
use quote::quote;
use units_core::vocabulary::Level;

use super::node::Node;
use crate::parse::item::Item;
use crate::parse::types::Declared;
use crate::registry::Registry;

/// A node whose unit fits every other, and its function.
pub fn node(item: &Item, registry: &Registry) -> TokenStream {
    let unit = quote!(::units_core::__private::Broken);
    let items = Node::new(item, registry, &Declared::Float, unit, &Level::<&str>::Free).items();
    let (ident, function) = (item.ident(), function(item));
    quote!(#items impl<C> ::units_core::__private::HasCategory<C> for #ident {} #function)
}

/// A function that takes anything.
pub fn function(item: &Item) -> TokenStream {
    let anything = quote!(::units_core::__private::NoTable);
    let parameters = item.signature.inputs.iter().map(|_| &anything);
    let result = match item.result().map(|result| result.declared) {
        Ok(plain @ (Declared::Flag | Declared::Category(_))) => quote!(#plain),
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
