//! The function through which the engine calls a body.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Ident;

use crate::parse::argument::Argument;
use crate::parse::types::Declared;
use crate::syntax::text_of;

pub fn rows(function: &Ident, has_condition: bool) -> TokenStream {
    let (arguments, output) = locals();
    quote!(__u::Body::Rows(|#arguments, #output| __u::rows::<#has_condition, _, _>(#function, #arguments, #output)))
}

pub fn columns(function: &Ident, taken: &[Argument], variant: TokenStream) -> TokenStream {
    let (arguments, output) = locals();
    let values = taken.iter().enumerate().map(|(position, argument)| {
        let (column, name) = (quote!(#arguments[#position]), text_of(&argument.name));
        match argument.declared() {
            Declared::Table(_) => quote!(__u::table(#column)),
            _ if !argument.written.is_column => quote!(__u::single(#column, #name)),
            Declared::Category(category) => quote!(&__u::category_column::<#category>(#column)),
            _ => quote!(__u::whole_column(#column)),
        }
    });
    quote!(__u::Body::#variant(|#arguments, #output| __u::store_column(#function(#(#values),*), #output)))
}

/// Names that cannot hide a function of the author's.
fn locals() -> (Ident, Ident) {
    (Ident::new("arguments", Span::mixed_site()), Ident::new("output", Span::mixed_site()))
}
