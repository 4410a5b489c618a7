//! The attributes with which tax and benefit law is written as code, with units that the compiler
//! checks. A model imports them all with `use units_macros::*;`, and also depends on `units-core`.

mod body;
mod compiler;
mod expand;
mod generated;
mod helper;
mod parse;
mod registry;
mod sources;
mod syntax;
mod warning;

use proc_macro::TokenStream;
use syn::{Error, Result};

use expand::attribute::{self, Declares, Expand};
use registry::Registry;

#[doc = include_str!("../doc/policy_function.md")]
#[proc_macro_attribute]
pub fn policy_function(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::function::policy_function)
}

#[doc = include_str!("../doc/policy_input.md")]
#[proc_macro_attribute]
pub fn policy_input(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::input::expand)
}

#[doc = include_str!("../doc/aggregate.md")]
#[proc_macro_attribute]
pub fn aggregate(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::aggregate::expand)
}

#[doc = include_str!("../doc/pivot.md")]
#[proc_macro_attribute]
pub fn pivot(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::pivot::expand)
}

#[doc = include_str!("../doc/rank.md")]
#[proc_macro_attribute]
pub fn rank(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::rank::expand)
}

#[doc = include_str!("../doc/data_rule.md")]
#[proc_macro_attribute]
pub fn data_rule(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::function::data_rule)
}

#[doc = include_str!("../doc/group_creation_function.md")]
#[proc_macro_attribute]
pub fn group_creation_function(keys: TokenStream, item: TokenStream) -> TokenStream {
    node(keys, item, expand::function::group_creation_function)
}

#[doc = include_str!("../doc/unit_function.md")]
#[proc_macro_attribute]
pub fn unit_function(keys: TokenStream, item: TokenStream) -> TokenStream {
    attribute::expand(keys.into(), item.into(), Declares::Helper, helper::expand).into()
}

#[doc = include_str!("../doc/category.md")]
#[proc_macro_derive(Category)]
pub fn category(item: TokenStream) -> TokenStream {
    finish(syn::parse(item).and_then(|input| expand::category::expand(&input)))
}

#[doc = include_str!("../doc/model.md")]
#[proc_macro]
pub fn model(tokens: TokenStream) -> TokenStream {
    finish(expand::model::model(&tokens.into(), &Registry::current()))
}

#[doc = include_str!("../doc/namespace.md")]
#[proc_macro]
pub fn namespace(tokens: TokenStream) -> TokenStream {
    finish(expand::model::namespace(tokens.into(), &Registry::current()))
}

type Tokens = proc_macro2::TokenStream;

fn node(keys: TokenStream, item: TokenStream, expand: Expand) -> TokenStream {
    attribute::expand(keys.into(), item.into(), Declares::Node, expand).into()
}

fn finish(expansion: Result<Tokens>) -> TokenStream {
    expansion.unwrap_or_else(Error::into_compile_error).into()
}
