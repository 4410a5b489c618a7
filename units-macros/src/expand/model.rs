//! `model!()` and `namespace!()`

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Error, Path, Result};
use units_core::vocabulary::rust;

use crate::registry::Registry;
use crate::syntax::text_of;

pub fn model(tokens: &TokenStream, registry: &Registry) -> Result<TokenStream> {
    if let Some(errors) = crate::generated::build_failure() {
        return Ok(quote! {
            ::core::compile_error!(#errors);
            #[allow(warnings)]
            pub fn model() -> ::units_core::Model { ::core::unreachable!() }
        });
    }
    // The rest is emitted after a mistake in the keys too, so that no other error follows.
    let report =
        super::reporting::declaration(tokens.clone()).unwrap_or_else(Error::into_compile_error);
    let package = ["CARGO_PKG_NAME", "CARGO_PKG_VERSION"]
        .map(|name| std::env::var(name).unwrap_or_default())
        .join(" ");
    let (types, root) =
        (included(rust::MODEL_FILE, registry), included(&rust::namespace_file(""), registry));
    let parameters = match &registry.folder {
        Some(folder) => {
            let file = folder.with_file_name(rust::PARAMETER_FILE).to_string_lossy().into_owned();
            quote!(::core::include_bytes!(#file))
        }
        None => quote!(&[]),
    };
    let (groups, modules) = (&registry.groups, crate::sources::modules::with_nodes());
    let nesting = registry.nesting().map(|(inner, outer)| quote!((#inner, #outer)));
    Ok(quote! {
        #types
        #root

        #[doc(hidden)]
        #[allow(unused_imports)]
        pub use ::units_core::__private::builtin::*;

        ::units_core::__private::submit! {
            ::units_core::__private::CrateDeclaration {
                module: ::core::module_path!(),
                groups: &[#(#groups),*],
                nesting: &[#(#nesting),*],
                modules: &[#(#modules),*],
                parameters: #parameters,
                package: #package,
                report: #report,
            }
        }

        /// The model: every input, function and parameter of this crate and of those it builds on.
        #[allow(dead_code, unreachable_pub)]
        #[must_use]
        pub fn model() -> ::units_core::Model {
            ::units_core::__private::Touch.touch();
            ::units_core::Model::__assemble(::core::module_path!())
        }

        #[cfg(test)]
        #[test]
        fn the_model_has_no_cycle_and_no_overlap() {
            if let Err(error) = model().check() {
                panic!("{error}");
            }
        }
    })
}

pub fn namespace(tokens: TokenStream, registry: &Registry) -> Result<TokenStream> {
    let message =
        "`namespace!` takes the path of its folder, like `namespace!(sozialversicherung::rente);`";
    let path: Path = syn::parse2(tokens).map_err(|_| Error::new(Span::call_site(), message))?;
    let parts: Vec<_> = path.segments.iter().map(|part| text_of(&part.ident)).collect();
    if parts.iter().any(|part| ["crate", "self", "super"].contains(&part.as_str())) {
        return Err(Error::new_spanned(path, message));
    }
    let name = parts.join("__");
    let parameters = included(&rust::namespace_file(&name), registry);
    let model = super::missing::model(None, registry, || parameters.is_some());
    Ok(quote! {
        #model
        #parameters

        ::units_core::__private::submit! {
            ::units_core::__private::NamespaceDeclaration { module: ::core::module_path!(), name: #name }
        }

        const _: fn() = || ::units_core::__private::Touch.touch();
    })
}

/// A file that `build.rs` wrote, if it did.
fn included(file: &str, registry: &Registry) -> Option<TokenStream> {
    let path =
        registry.folder.as_ref().map(|folder| folder.join(file)).filter(|path| path.exists())?;
    let path = path.to_string_lossy();
    Some(quote!(::core::include!(#path);))
}
