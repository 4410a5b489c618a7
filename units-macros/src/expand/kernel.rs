//! The function through which the engine calls a body.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Ident;

use crate::parse::argument::Argument;
use crate::parse::types::Declared;
use crate::syntax::text_of;

/// The body goes in a closure: a function would be called through a shim that is not always
/// inlined, and then runs without the processor's vectors.
pub fn rows(function: &Ident, arity: usize, has_condition: bool) -> TokenStream {
    let (arguments, output) = locals();
    let values: Vec<_> =
        (0..arity).map(|n| Ident::new(&format!("v{n}"), Span::mixed_site())).collect();
    let body = quote!(#[inline(always)] |#(#values),*| #function(#(#values),*));
    // A profile then shows the formula's name.
    let kernel = quote::format_ident!("rows_of_{}", text_of(function), span = Span::mixed_site());
    quote!(__u::Body::Rows({
        #[allow(non_snake_case)]
        fn #kernel(#arguments: &[__u::Argument<'_>], #output: __u::Output<'_>) -> bool {
            __u::rows::<#has_condition, _, _>(#body, #arguments, #output)
        }
        #kernel
    }))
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
