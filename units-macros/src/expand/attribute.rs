//! What all attributes share: after a mistake they give one error, and a stand-in for the item.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Result;

use super::{built_in_names, fallback, lookup, missing};
use crate::generated;
use crate::parse::item::Item;
use crate::registry::Registry;
use crate::sources::Outline;

pub type Expand = fn(TokenStream, &Item, &Registry) -> Result<TokenStream>;

/// What an attribute declares.
#[derive(Clone, Copy, PartialEq)]
pub enum Declares {
    Node,
    Helper,
}

pub fn expand(
    keys: TokenStream,
    written: TokenStream,
    declares: Declares,
    expand: Expand,
) -> TokenStream {
    let registry = &Registry::current();
    let stand_in = |item: &Item| {
        let mut tokens = match declares {
            Declares::Node => fallback::node(item, registry),
            Declares::Helper => fallback::function(item),
        };
        let outline = Outline::around(&item.name());
        tokens.extend(outline.map(|it| fallback::imports(&it, quote!(#keys #written))));
        tokens
    };
    let mut item = match syn::parse2::<Item>(written.clone()) {
        Ok(item) => item,
        // rustc has parsed the function too, and has reported its syntax error.
        Err(error) if let Some(item) = fallback::readable_part(written.clone()) => {
            return [fallback::unless_reported(&error.to_string()), stand_in(&item)]
                .into_iter()
                .collect();
        }
        Err(error) => return error.into_compile_error(),
    };
    // Without the groups and parameters, any error here would be false. `model!()` has the true one.
    if generated::build_failure().is_some() {
        return stand_in(&item);
    }

    let outline = Outline::around(&item.name()).filter(|_| declares == Declares::Node);
    let outline = outline.as_deref();
    let mut tokens = built_in_names::imports(&keys, &item);
    if let Some(outline) = outline
        && let Some(error) = missing::name_clash(outline, &keys, &item)
    {
        let imports = fallback::imports(outline, quote!(#keys #written));
        return [error.into_compile_error(), fallback::sums(&item, registry), imports]
            .into_iter()
            .collect();
    }
    let lookups = outline.map(|it| lookup::of_arguments(it, &mut item, registry));
    match expand(keys.clone(), &item, registry) {
        Ok(expansion) => tokens.extend(lookups.into_iter().chain([expansion])),
        Err(error) => tokens.extend([missing::once_for_each_group(error), stand_in(&item)]),
    }
    let model = missing::model(outline, registry, || {
        missing::needs_model(&tokens)
            || outline.is_some_and(|it| lookup::lacks_root_parameter(it, &item, registry))
    });
    tokens.extend(model);
    tokens
}
