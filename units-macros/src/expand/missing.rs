//! Slips that rustc would report many times, or in terms of generated code: a forgotten `model!()`
//! or group, and a node that is named like a parameter.
//!
//! Each is reported only where the program cannot build. All else is left to rustc.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::Error;
use units_core::vocabulary::rust;

use super::fallback;
use crate::parse::item::Item;
use crate::registry::Registry;
use crate::sources::Outline;
use crate::syntax::mentions;

/// What `model!()` declares at the crate's root, and generated code looks for there.
const MODEL_MODULES: [&str; 3] = ["__groups", "__units", rust::PARAMETER_MODULE];

/// Whether this is the first time that a slip is met in a file. Many functions may share one.
pub fn is_first(outline: &Outline, slip: &str) -> bool {
    static MET: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    MET.lock().map_or(true, |mut met| met.insert(format!("{} {slip}", outline.file.display())))
}

/// The outline of the crate's root, if that has nothing of what `model!()` declares.
fn root_without_model() -> Option<Arc<Outline>> {
    Outline::of_crate_root().filter(|root| {
        let mut names = MODEL_MODULES.iter().chain(&["model"]);
        !root.has_model && !root.is_open && !names.any(|name| root.may_have(name))
    })
}

/// Whether generated code names a module that `model!()` declares.
pub fn needs_model(expansion: &TokenStream) -> bool {
    mentions(expansion.clone(), &MODEL_MODULES)
}

/// The error for the first item that cannot do without a `model!()` which the crate lacks. From then
/// on, the first item in the root's own file brings the macro along, so that no other error follows.
///
/// `place` is the outline of the item's file, if the item is at its top level.
pub fn model(
    place: Option<&Outline>,
    registry: &Registry,
    needs_it: impl FnOnce() -> bool,
) -> TokenStream {
    static IS_REPORTED: AtomicBool = AtomicBool::new(false);
    let mut tokens = TokenStream::new();
    let Some(root) = root_without_model() else { return tokens };
    let is_in_root = place.is_some_and(|place| place.file == root.file);
    if (root.calls_model || needs_it()) && !IS_REPORTED.swap(true, Relaxed) {
        let file =
            if is_in_root { "this file".into() } else { format!("`{}`", root.file.display()) };
        let message = format!(
            "this crate's nodes belong to no model; write `model!();` at the top of {file}"
        );
        tokens.extend(Error::new(Span::call_site(), message).into_compile_error());
    }
    if is_in_root && IS_REPORTED.load(Relaxed) && is_first(&root, "model!") {
        tokens.extend(super::model::model(&TokenStream::new(), registry));
    }
    tokens
}

/// The error for a node that has the name of a parameter beside it.
pub fn name_clash(outline: &Outline, keys: &TokenStream, item: &Item) -> Option<Error> {
    let name = item.name();
    // A further formula for a node has a name only as a function.
    let is_further =
        |key| matches!(key, TokenTree::Ident(key) if key == "implements" || key == "overrides");
    (outline.parameters.contains(&name) && !keys.clone().into_iter().any(is_further)).then(|| {
        item.error(format!(
            "`{name}` is also the name of a parameter in this namespace; rename one of the two"
        ))
    })
}

/// An item's error. One that asks to register a group is given for the first item of that group only.
pub fn once_for_each_group(error: Error) -> TokenStream {
    let message = error.to_string();
    match (message.split_once(".register_group("), Outline::of_crate_root()) {
        (Some((_, group)), Some(root)) if !is_first(&root, group) => {
            fallback::unless_reported(&message)
        }
        _ => error.into_compile_error(),
    }
}
