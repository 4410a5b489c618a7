//! Brings the names `Date`, `List` and `policy_date` into the module of an item that uses them.
//!
//! They are not in the prelude, where they would clash with a model's own items of these names.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::visit::Visit;

use crate::parse::item::Item;
use crate::sources::{self, Outline};
use crate::syntax::mentions;

/// The built-in types that some code names.
#[derive(Default)]
struct Types {
    date: bool,
    list: bool,
}

impl Visit<'_> for Types {
    fn visit_pat_type(&mut self, argument: &syn::PatType) {
        self.visit_type(&argument.ty);
    }

    fn visit_ident(&mut self, name: &Ident) {
        let name = name.to_string();
        self.date |= name == "Date";
        self.list |= name == "List";
    }
}

/// The imports for an item with these keys in its attribute. Each is a glob, which a written item or
/// an import by name shadows.
pub fn imports(keys: &TokenStream, item: &Item) -> TokenStream {
    let (arguments, mut taken, mut given) =
        (&item.signature.inputs, Types::default(), Types::default());
    arguments.iter().for_each(|argument| taken.visit_fn_arg(argument));
    given.visit_return_type(&item.signature.output);
    // A dimensionless `Date` is a category of the model's own.
    let gives_day = given.date && !mentions(keys.clone(), &["DIMENSIONLESS", "INDICATOR"]);
    let has_days = (taken.date || gives_day) && !may_come_by_glob("Date");
    let has_lists = taken.list && !may_come_by_glob("List");
    let reads_date = (has_days || is_compared_in_condition(keys))
        && mentions(quote!(#keys #arguments), &["policy_date"]);
    let modules = [
        has_days.then(|| quote!(date_type)),
        has_lists.then(|| quote!(list_type)),
        reads_date.then(|| quote!(date_node)),
    ];
    let import = |module| quote!(#[allow(unused_imports)] use ::units_core::__private::#module::*;);
    modules.into_iter().flatten().map(import).collect()
}

/// Whether the crate has an enum of this name, and the item's file a glob that may bring it in. A
/// second glob would then make the name ambiguous.
fn may_come_by_glob(name: &str) -> bool {
    sources::has_enum(name) && Outline::of_call().is_some_and(|file| file.has_glob)
}

/// Whether `policy_date` is more than a bare node among the keys, as in `when = start <= policy_date`.
fn is_compared_in_condition(keys: &TokenStream) -> bool {
    let is_operator = |token| matches!(token, TokenTree::Punct(it) if "<>.".contains(it.as_char()));
    keys.clone().into_iter().any(is_operator) || keys.to_string().contains("==")
}
