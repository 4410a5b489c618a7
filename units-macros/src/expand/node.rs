//! What every node expands to: a type with its name, its derived nodes, and its declaration.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use units_core::vocabulary::Level;
use units_core::vocabulary::rust::{self, PRIVATE};

use crate::parse::column::Column;
use crate::parse::item::Item;
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::syntax::{code, line_of};

pub struct Node<'a> {
    pub item: &'a Item,
    pub registry: &'a Registry,
    pub declared: &'a Declared,
    pub unit: TokenStream,
    pub level: TokenStream,
    /// Whether it is a node of its own, and not a further formula for another.
    pub has_items: bool,
    is_point: bool,
}

impl<'a> Node<'a> {
    pub fn declared_as(
        item: &'a Item,
        registry: &'a Registry,
        declared: &'a Declared,
        column: &Column,
    ) -> Self {
        let unit = code(&rust::unit_type(column.unit));
        Self {
            is_point: column.unit.is_point(),
            ..Self::new(item, registry, declared, unit, &column.level)
        }
    }

    pub fn new(
        item: &'a Item,
        registry: &'a Registry,
        declared: &'a Declared,
        unit: TokenStream,
        level: &Level<impl AsRef<str>>,
    ) -> Self {
        Self {
            item,
            registry,
            declared,
            unit,
            level: code(&rust::level_type(level)),
            has_items: true,
            is_point: false,
        }
    }

    /// The type that holds all that edges are checked against.
    pub fn shape(&self) -> TokenStream {
        let (kind, unit, level) = (self.declared.kind(), &self.unit, &self.level);
        let group = code(&rust::group_type(self.registry.split(&self.item.name()).group));
        quote!(::units_core::__private::Is<#kind, #unit, #level, #group>)
    }

    /// The type by which arguments find the node, and its derived nodes.
    pub fn items(&self) -> TokenStream {
        let (ident, docs) = (self.item.ident(), &self.item.docs);
        let (name, shape) = (self.item.name(), self.shape());
        let node = code(&format!(
            "type Table<'a> = {PRIVATE}::NoTable;
             const REF: {PRIVATE}::NodeRef = {PRIVATE}::in_module(module_path!(), {name:?});"
        ));
        let category = match self.declared {
            Declared::Category(category) => {
                quote!(impl ::units_core::__private::HasCategory<#category> for #ident {})
            }
            _ => TokenStream::new(),
        };
        let derived = self.derived_nodes(&name);
        let allow = code(
            "#[allow(non_camel_case_types, dead_code, missing_docs, unreachable_pub, \
             missing_debug_implementations, missing_copy_implementations)]",
        );
        quote! {
            #(#docs)*
            #allow
            pub enum #ident {}

            impl ::units_core::__private::Node for #ident {
                type Shape = #shape;
                #node
            }

            #category
            #derived
        }
    }

    /// Aliases behind a glob import, which a node that is written out shadows.
    fn derived_nodes(&self, text: &str) -> TokenStream {
        let name = self.registry.split(text);
        let is_id = text.starts_with("p_id") || text.ends_with("_id");
        let has_sums = name.group.is_none()
            && !is_id
            && !self.is_point
            && !matches!(self.declared, Declared::Category(_));
        let derived =
            rust::derived_nodes(name, if has_sums { &self.registry.groups[..] } else { &[] });
        if derived.is_empty() {
            return TokenStream::new();
        }
        let module = format_ident!("__{text}");
        code(&format!(
            "#[allow(warnings)] mod {module} {{ use super::r#{text}; {} }}
             #[doc(hidden)] #[allow(unused_imports, unreachable_pub, ambiguous_glob_reexports)] pub use {module}::*;",
            rust::aliases(&derived),
        ))
    }

    /// Hands the node to the engine. In `rule`, `__u` is the plumbing.
    pub fn declaration(&self, reference: Option<String>, rule: TokenStream) -> TokenStream {
        let (name, description) = (self.item.name(), self.item.description());
        let (line, groups) = (line_of(self.item.ident().span()), &self.registry.groups);
        let declared = self.declared;
        let texts = code(&format!(
            "module: module_path!(), name: {name:?}, description: {description:?}, reference: {reference:?},
             file: file!(), line: {line}, known_groups: &{groups:?},"
        ));
        let shape = if self.has_items {
            &code(&format!("<r#{name} as __u::Node>::Shape"))
        } else {
            &self.shape()
        };
        let start = code(
            "use ::units_core::__private as __u; __u::submit!(__NODE); const __NODE: __u::Declaration =",
        );
        quote! {
            const _: () = {
                #start __u::Declaration {
                    #texts
                    unit: __u::unit_of::<#shape>(),
                    level: __u::level_of::<#shape>(),
                    value_type: <#declared as __u::Stored>::TYPE,
                    rule: #rule,
                };
            };
        }
    }
}

/// An `Option` as an expression.
pub fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(None), |value| quote!(Some(#value)))
}
