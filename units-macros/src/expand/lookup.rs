//! An argument that seems to name nothing: a misspelt node, a parameter that no file has, or one
//! whose `namespace!` was forgotten.
//!
//! The file's outline only words the error. Whether there is one, rustc decides: the name is looked up
//! in the function's module first, and falls back on a stand-in. So a wrong guess does no harm.

use std::path::{Path, PathBuf};

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::{FnArg, Ident, Pat};
use units_core::vocabulary::nearest;

use super::missing;
use crate::parse::item::Item;
use crate::registry::Registry;
use crate::sources::Outline;
use crate::syntax::text_of;
use crate::{compiler, generated, sources};

/// Groups have short names, like `hh` or `fam`.
const LONGEST_LIKELY_GROUP: usize = 3;

/// Makes each such argument read its node through a module of its own, and gives those modules.
pub fn of_arguments(outline: &Outline, item: &mut Item, registry: &Registry) -> TokenStream {
    let mut modules = TokenStream::new();
    if outline.is_open {
        return modules;
    }
    let names =
        plain_arguments(item).filter(|name| seems_missing(&text_of(name), outline, registry));
    for name in Vec::from_iter(names.cloned()) {
        let Some((slip, message)) = explanation(&text_of(&name), outline, registry) else {
            continue;
        };
        let module = format_ident!("__{}__{}", item.name(), text_of(&name));
        let lookup = lookup(&name, missing::is_first(outline, &slip).then_some(&message));
        modules.extend(
            quote!(#[allow(warnings, clippy::all, clippy::pedantic)] mod #module { #lookup }),
        );
        item.looked_up.push((name, syn::parse_quote!(#module::__Node)));
    }
    modules
}

/// The items that give `__Node`: `name` as the module above has it, or else a stand-in and an error.
/// The alias is not named like the node, or rustc would suggest to import it elsewhere.
///
/// Without a message a lint reports the stand-in, which rustc runs only if nothing else has failed.
fn lookup(name: &Ident, message: Option<&String>) -> TokenStream {
    let report = match message {
        Some(message) => {
            let exists = quote_spanned!(name.span()=> Exists::OK);
            quote! {
                #[diagnostic::on_unimplemented(message = #message, label = "not found")]
                trait Exists: Sized {
                    const OK: Option<Self> = None;
                }
                #[diagnostic::do_not_recommend]
                impl<N: ::units_core::__private::SoundNode> Exists for N {}
                const _: Option<__Node> = #exists;
            }
        }
        None => quote!(
            #[deny(unused_must_use)]
            const _: fn(fn() -> __Node) = |node| {
                node();
            };
        ),
    };
    quote! {
        pub trait __Found { type Node; }
        pub type __Node = <() as __Found>::Node;
        const _: () = {
            use ::units_core::__private::MissingNode as #name;
            {
                use super::*;
                impl __Found for () { type Node = #name; }
            }
        };
        #report
    }
}

/// The arguments whose own name is that of their node.
fn plain_arguments(item: &Item) -> impl Iterator<Item = &Ident> {
    item.signature.inputs.iter().filter_map(|input| match input {
        FnArg::Typed(typed)
            if typed.attrs.is_empty()
                && let Pat::Ident(name) = &*typed.pat =>
        {
            Some(&name.ident)
        }
        _ => None,
    })
}

fn known_names(outline: &Outline) -> impl Iterator<Item = &String> {
    outline.parameters.iter().chain(&outline.words).chain(&outline.imports)
}

/// Whether the file has neither the name, nor one from which it may be derived.
fn seems_missing(name: &str, outline: &Outline, registry: &Registry) -> bool {
    if outline.may_have(name)
        || name.contains("__")
        || name.starts_with("policy_")
        || name == "p_id"
    {
        return false;
    }
    let stem = registry.split(name).stem;
    !known_names(outline).any(|it| it.starts_with(stem) && registry.split(it).stem == stem)
}

/// What the slip is about, and its message. There is none where rustc offers the right import.
fn explanation(name: &str, outline: &Outline, registry: &Registry) -> Option<(String, String)> {
    let stem = registry.split(name).stem;
    let has_it = |namespace: &String| source_in(namespace, name, registry).is_some();
    let homes: Vec<_> = generated::namespaces().into_iter().filter(has_it).collect();
    let is_own = |home: &&String| is_folder_of(&outline.file, home);
    let is_root = compiler::crate_root() == Some(&outline.file);
    let (slip, message) = match homes.iter().find(is_own).or(homes.first()) {
        // The slip is a forgotten `model!()`.
        Some(home) if home.is_empty() && is_root => return None,
        Some(home) if home.is_empty() => {
            (name, format!("is a parameter of the crate's root; write `use crate::{name};`"))
        }
        Some(home) if is_own(&home) => {
            let (folder, path) = (home.replace("__", "/"), home.replace("__", "::"));
            let place = match outline.namespace {
                Some(_) => "in place of the one in",
                None => "at the top of",
            };
            let cure = format!("write `namespace!({path});` {place} this file");
            (home.as_str(), format!("is a parameter in the folder `{folder}`; {cure}"))
        }
        Some(home) => {
            let folder = home.replace("__", "/");
            let written = source_in(home, name, registry)?;
            let cure = format!("take it by its full name, `{home}__{written}`");
            (name, format!("is a parameter in another folder, `{folder}`; {cure}"))
        }
        None if is_declared_elsewhere(stem, registry) => return None,
        None => {
            let cure = cure_of_unknown(name, outline, registry);
            (name, format!("is no input, function or parameter here; {cure}"))
        }
    };
    Some((slip.to_owned(), format!("`{name}` {message}")))
}

/// The cure for a name that the crate has nowhere.
fn cure_of_unknown(name: &str, outline: &Outline, registry: &Registry) -> String {
    let root = Outline::of_crate_root();
    let qualified = name.match_indices('_').find_map(|(at, _)| {
        let (namespace, own) = (&name[..at], &name[at + 1..]);
        let is_function = root.as_ref()?.words.contains(namespace)
            && is_declared_elsewhere(registry.split(own).stem, registry);
        (is_function || generated::has_parameter(namespace, own))
            .then(|| format!("{namespace}__{own}"))
    });
    if let Some(qualified) = qualified {
        return format!("did you mean `{qualified}`, with two underscores after the namespace?");
    }
    // Taking the person's own value in place of a group's would build, and be wrong.
    if let Some((rest, last)) = name.rsplit_once('_')
        && registry.split(name).stem == name
        && last.len() <= LONGEST_LIKELY_GROUP
        && !seems_missing(rest, outline, registry)
    {
        return format!(
            "if `{last}` is a group, add `.register_group(\"{last}\")` in build.rs; otherwise declare it, or mend the name"
        );
    }
    match nearest(name, known_names(outline)) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => "add it to a parameter file in this namespace's folder, declare it with \
            `#[policy_input]`, or import it with `use`"
            .to_owned(),
    }
}

/// The parameter of a namespace that has this name, or else the same one with other suffixes.
fn source_in(namespace: &str, name: &str, registry: &Registry) -> Option<String> {
    let stem = registry.split(name).stem;
    let parameters = generated::parameters(namespace);
    let alike =
        parameters.iter().filter(|it| it.starts_with(stem) && registry.split(it).stem == stem);
    alike.min_by_key(|it| *it != name).cloned()
}

/// Whether an argument names a parameter of the crate's root that its file, the root's, lacks.
pub fn lacks_root_parameter(outline: &Outline, item: &Item, registry: &Registry) -> bool {
    compiler::crate_root() == Some(&outline.file)
        && plain_arguments(item).map(text_of).any(|name| {
            seems_missing(&name, outline, registry) && source_in("", &name, registry).is_some()
        })
}

/// Whether a file is a namespace's module, or lies in its folder.
fn is_folder_of(file: &Path, namespace: &str) -> bool {
    let folder: PathBuf = namespace.split("__").collect();
    let places = [file.parent().unwrap_or(file), &file.with_extension("")];
    !namespace.is_empty() && places.iter().any(|place| place.ends_with(&folder))
}

fn is_declared_elsewhere(stem: &str, registry: &Registry) -> bool {
    sources::functions().any(|name| name.starts_with(stem) && registry.split(name).stem == stem)
}
