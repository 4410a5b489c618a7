//! What the top level of a source file declares and imports.
//!
//! A macro cannot ask rustc whether a name exists. With the outline it can tell that one is likely to
//! be missing, and what the author meant.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::tokens::Token::{self, Group, Mark, Word};
use crate::compiler::{self, Cache, is_rust};
use crate::generated;

#[derive(Default)]
pub struct Outline {
    pub file: PathBuf,
    /// Every word outside brackets, which includes the name of each item.
    pub words: BTreeSet<String>,
    /// The names that `use` brings in.
    pub imports: BTreeSet<String>,
    /// The namespace that `namespace!` names.
    pub namespace: Option<String>,
    pub has_model: bool,
    /// The parameters that `model!()` and `namespace!` bring in.
    pub parameters: BTreeSet<String>,
    /// Whether `main` calls a `model()` that it does not declare itself.
    pub calls_model: bool,
    /// Whether a glob import or another macro may bring in further names.
    pub is_open: bool,
    /// Whether the file, at any depth, has a glob import other than those that every model has.
    pub has_glob: bool,
    /// How often each name follows `fn` in the file, at any depth.
    pub(super) functions: BTreeMap<String, usize>,
    /// The names of its enums, at any depth.
    pub(super) enums: BTreeSet<String>,
    /// Whether it has a `#![cfg]`, so that all of it may be left out.
    pub(super) is_conditional: bool,
    /// Whether it surely declares a node.
    pub(super) has_nodes: bool,
    /// The modules that surely exist, each with its outline unless it has a file of its own.
    pub(super) modules: Vec<(String, Option<Self>)>,
}

/// What the attributes of one item say.
#[derive(Default)]
struct Attributes {
    declare_node: bool,
    /// Whether the item may not exist, or may stand elsewhere.
    leave_doubt: bool,
}

impl Outline {
    /// The outline of the file in which the attribute stands, if its function is at the top level.
    pub fn around(function: &str) -> Option<Arc<Self>> {
        // A function of the same name may stand in a module that is not indented.
        Self::of_top_level_call()
            .filter(|it| it.words.contains(function) && it.functions.get(function) == Some(&1))
    }

    /// The outline of the file in which the macro stands, unless the macro is indented.
    pub(super) fn of_top_level_call() -> Option<Arc<Self>> {
        Self::of_call().filter(|_| proc_macro::Span::call_site().column() == 1)
    }

    /// The outline of the file in which the macro stands.
    pub fn of_call() -> Option<Arc<Self>> {
        Self::of_file(&proc_macro::Span::call_site().local_file()?)
    }

    pub fn of_crate_root() -> Option<Arc<Self>> {
        Self::of_file(compiler::crate_root()?)
    }

    pub(super) fn of_file(file: &Path) -> Option<Arc<Self>> {
        static OUTLINES: Cache<Option<Arc<Outline>>> = Cache::new();
        compiler::crate_root()?;
        OUTLINES.get(file.to_str()?, || {
            let text = is_rust(file).then(|| fs::read_to_string(file).ok())??;
            let mut outline = Self { file: file.to_owned(), ..Self::of_text(&text) };
            let root = outline.has_model.then_some("");
            for namespace in root.into_iter().chain(outline.namespace.as_deref()) {
                outline.parameters.extend(generated::parameters(namespace).iter().cloned());
            }
            Some(Arc::new(outline))
        })
    }

    pub(super) fn of_text(text: &str) -> Self {
        let tokens = super::tokens::read(text);
        let mut outline = Self::of_items(&tokens);
        outline.add_at_any_depth(&tokens);
        outline
    }

    fn of_items(mut tokens: &[Token<'_>]) -> Self {
        let (mut outline, mut attributes) = (Self::default(), Attributes::default());
        while let [_, rest @ ..] = tokens {
            match tokens {
                [Word("use"), ..] => {
                    let end = rest.iter().position(|it| *it == Mark(b';')).unwrap_or(rest.len());
                    outline.add_import(&rest[..end], false);
                    tokens = &rest[end..];
                    continue;
                }
                [Word(_), Mark(b'!'), Group(..), ..] if attributes.leave_doubt => {
                    outline.is_open = true;
                }
                [Word(name), Mark(b'!'), Group(_, input), ..] => outline.add_macro(name, input),
                // rustc may spell a name with other letters differently than the file does.
                [Word("mod"), Word(name), body, ..]
                    if !attributes.leave_doubt && name.is_ascii() && !name.contains('#') =>
                {
                    let inline = if let Group(_, items) = body { Some(items) } else { None };
                    outline.modules.push(((*name).to_owned(), inline.map(|it| Self::of_items(it))));
                }
                [Word(word), ..] => {
                    if *word == "main" && !attributes.leave_doubt {
                        outline.calls_model |=
                            rest.iter().find_map(braced).is_some_and(calls_model);
                    }
                    outline.words.insert(name_of(word));
                }
                [Mark(b'#'), Mark(b'!'), Group(_, attribute), ..] => {
                    outline.is_conditional |=
                        matches!(attribute[..], [Word("cfg" | "cfg_attr"), ..]);
                }
                [Mark(b'#'), Group(_, attribute), ..] => {
                    outline.add_attribute(attribute, &mut attributes);
                }
                [Mark(b';') | Group(b'{', _), ..] => {
                    outline.has_nodes |= attributes.declare_node && !attributes.leave_doubt;
                    attributes = Attributes::default();
                }
                _ => {}
            }
            tokens = rest;
        }
        outline
    }

    fn add_attribute(&mut self, attribute: &[Token<'_>], attributes: &mut Attributes) {
        match if let [Word(name), ..] = attribute { *name } else { "" } {
            "policy_function"
            | "policy_input"
            | "aggregate"
            | "pivot"
            | "rank"
            | "data_rule"
            | "group_creation_function" => attributes.declare_node = true,
            "cfg" | "path" => attributes.leave_doubt = true,
            "unit_function" | "doc" | "derive" | "inline" | "test" | "must_use" | "allow"
            | "expect" | "warn" | "deny" | "forbid" | "rustfmt" => {}
            // Any other may be a macro, which can make anything of its item.
            _ => (self.is_open, attributes.leave_doubt) = (true, true),
        }
    }

    /// `is_ours` tells whether the path so far leads into this library, whose globs are known.
    fn add_import(&mut self, tree: &[Token<'_>], mut is_ours: bool) {
        for (position, token) in tree.iter().enumerate() {
            match token {
                Word("units_core" | "units_macros") => is_ours = true,
                Word(word) if *word != "self" && position + 1 == tree.len() => {
                    self.imports.insert(name_of(word));
                }
                Group(_, list) => {
                    list.split(|it| *it == Mark(b',')).for_each(|it| self.add_import(it, is_ours));
                }
                Mark(b'*') => self.is_open |= !is_ours,
                _ => {}
            }
        }
    }

    fn add_macro(&mut self, name: &str, input: &[Token<'_>]) {
        match name {
            "model" => self.has_model = true,
            "namespace" => {
                let parts = input.iter().filter_map(|token| match token {
                    Word(part) => Some(name_of(part)),
                    _ => None,
                });
                self.is_open |= self.namespace.is_some();
                self.namespace = Some(Vec::from_iter(parts).join("__"));
            }
            _ => self.is_open = true,
        }
    }

    fn add_at_any_depth(&mut self, mut tokens: &[Token<'_>]) {
        while let [_, rest @ ..] = tokens {
            match tokens {
                [Group(_, inner), ..] => self.add_at_any_depth(inner),
                [Word(path), Mark(b':'), Mark(b':'), Mark(b'*'), ..] => {
                    self.has_glob |= !matches!(*path, "prelude" | "units_macros");
                }
                [Word(keyword), Word(name), ..] => match *keyword {
                    "fn" => *self.functions.entry(name_of(name)).or_default() += 1,
                    "enum" => self.enums.extend([name_of(name)]),
                    _ => {}
                },
                _ => {}
            }
            tokens = rest;
        }
    }

    /// Whether an item or an import may have this name.
    pub fn may_have(&self, name: &str) -> bool {
        self.words.contains(name) || self.imports.contains(name) || self.parameters.contains(name)
    }
}

fn name_of(word: &str) -> String {
    word.strip_prefix("r#").unwrap_or(word).to_owned()
}

fn braced<'a>(token: &'a Token<'a>) -> Option<&'a [Token<'a>]> {
    if let Group(b'{', inner) = token { Some(inner) } else { None }
}

/// Whether a body calls `model()`, and holds nothing that could declare that name or remove the call.
fn calls_model(body: &[Token<'_>]) -> bool {
    /// The number of calls, unless there is such a thing.
    fn calls(tokens: &[Token<'_>]) -> Option<usize> {
        let at = |position: usize| match (&tokens[..position], &tokens[position..]) {
            (_, [Group(_, inner), ..]) => calls(inner),
            (_, [Word("use") | Mark(b'!' | b'#'), ..])
            | ([.., Word("fn") | Mark(b':' | b'.')], [Word("model"), ..]) => None,
            (_, [Word("model"), Group(b'(', arguments), ..]) if arguments.is_empty() => Some(1),
            (_, [Word("model"), ..]) => None,
            _ => Some(0),
        };
        (0..tokens.len()).map(at).sum()
    }
    calls(body).is_some_and(|count| count > 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_imports_and_the_namespace_are_found() {
        let found = Outline::of_text(
            "use units_macros::*; use crate::{age, tax::{self, amount_m as tax_m}};
             #[cfg(test)] mod tests { fn r#type() {} }
             namespace!(a::b);
             /// Documented.
             #[policy_input(unit = YEARS)] fn r#type(inner: f64) -> i64;",
        );
        assert_eq!(Vec::from_iter(&found.imports), ["age", "tax_m"]);
        assert_eq!(found.namespace.as_deref(), Some("a__b"));
        assert!(found.may_have("type") && !found.may_have("inner"));
        assert_eq!(found.functions["type"], 2);
        assert!(!found.is_open && !found.has_model && !found.has_glob);
    }

    #[test]
    fn whatever_may_bring_in_other_names_leaves_it_open() {
        for source in [
            "use super::*;",
            "use {units_macros::*, crate::*};",
            "inputs! { a }",
            "include!(\"a.rs\");",
            "#[other] fn a() {}",
            "#[cfg(feature = \"a\")] namespace!(a);",
            "#[cfg(test)] units_macros::model!();",
        ] {
            let found = Outline::of_text(source);
            assert!(found.is_open && !found.has_model && found.namespace.is_none(), "{source}");
        }
    }

    #[test]
    fn only_a_plain_call_in_main_asks_for_the_model() {
        assert!(
            Outline::of_text("fn main() -> ExitCode { units_core::cli::main(model()) }")
                .calls_model
        );
        for source in [
            "fn main() { run(germany::model()) }",
            "fn main() { use germany::*; run(model()) }",
            "fn main() { let model = || 1; run(model()) }",
            "fn main() { fn model() {} run(model()) }",
            "fn main() { #[cfg(test)] run(model()); }",
            "#[cfg(test)] fn main() { run(model()) }",
            "fn main() {}",
        ] {
            assert!(!Outline::of_text(source).calls_model, "{source}");
        }
    }
}
