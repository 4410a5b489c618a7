//! The attributes with which a model is written.

mod body;
mod expand;
mod helper;
mod parse;
mod registry;
mod syntax;

use proc_macro::TokenStream;
use syn::{Error, Result};

use parse::item::Item;
use registry::Registry;

/// A formula.
#[proc_macro_attribute]
pub fn policy_function(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute(keys, item, expand::function::policy_function, expand::fallback::node)
}

/// A column of the data.
#[proc_macro_attribute]
pub fn policy_input(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute(keys, item, expand::input::expand, expand::fallback::node)
}

/// An aggregate.
#[proc_macro_attribute]
pub fn aggregate(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute(keys, item, expand::aggregate::aggregate, expand::fallback::node)
}

/// A pivot.
#[proc_macro_attribute]
pub fn pivot(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute(keys, item, expand::aggregate::pivot, expand::fallback::node)
}

/// A group's ids.
#[proc_macro_attribute]
pub fn group_creation_function(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute(keys, item, expand::function::group_creation_function, expand::fallback::node)
}

/// A helper.
#[proc_macro_attribute]
pub fn unit_function(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute(keys, item, helper::expand, |item, _| expand::fallback::function(item))
}

/// A category.
#[proc_macro_derive(Category)]
pub fn category(item: TokenStream) -> TokenStream {
    finish(syn::parse(item).and_then(|input| expand::category::expand(&input)))
}

/// The model.
#[proc_macro]
pub fn model(tokens: TokenStream) -> TokenStream {
    finish(expand::model::model(&tokens.into(), &Registry::current()))
}

/// A namespace.
#[proc_macro]
pub fn namespace(tokens: TokenStream) -> TokenStream {
    finish(expand::model::namespace(tokens.into(), &Registry::current()))
}

type Tokens = proc_macro2::TokenStream;

fn attribute(
    keys: TokenStream,
    item: TokenStream,
    expand: fn(Tokens, &Item, &Registry) -> Result<Tokens>,
    fall_back: fn(&Item, &Registry) -> Tokens,
) -> TokenStream {
    let registry = Registry::current();
    finish(syn::parse(item).map(|item| {
        expand(keys.into(), &item, &registry).unwrap_or_else(|error| {
            [error.into_compile_error(), fall_back(&item, &registry)].into_iter().collect()
        })
    }))
}

fn finish(expansion: Result<Tokens>) -> TokenStream {
    expansion.unwrap_or_else(Error::into_compile_error).into()
}
