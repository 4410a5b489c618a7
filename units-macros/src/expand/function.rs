//! `#[policy_function]` and `#[group_creation_function]`

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Error, Path, Result};
use units_core::__private::MAX_ARGUMENTS;
use units_core::vocabulary::{Date, list, rust};

use super::edges::{Edge, Reader};
use super::kernel;
use super::node::{Node, optional};
use crate::body::{self, Waiver};
use crate::parse::argument::Argument;
use crate::parse::column::Column;
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::parse::types::{Declared, Written};
use crate::registry::Registry;
use crate::syntax::{Extent, code};

const SHARED_KEYS: [&str; 5] = ["from", "to", "implements", "reform", "reference"];

/// What the body sees, and how the engine calls it.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Checked,
    Unchecked,
    Columns,
    GroupIds,
}

struct Function<'a> {
    keys: Keys,
    node: Node<'a>,
    result: &'a Written,
    arguments: Vec<Argument>,
    form: Form,
}

pub fn policy_function(
    tokens: TokenStream,
    item: &Item,
    registry: &Registry,
) -> Result<TokenStream> {
    let known = [&["unit", "when", "verify_units"][..], &SHARED_KEYS].concat();
    let keys = Keys::parse("policy_function", Span::call_site(), tokens, &known)?;
    let result = item.result()?;
    let column = Column::parse(&keys, item, &result.declared, registry)?;
    let form = match keys.flag("verify_units")? {
        Some(false) if result.is_column => Form::Columns,
        Some(false) => Form::Unchecked,
        _ => Form::Checked,
    };
    let node = Node::declared_as(item, registry, &result.declared, &column);
    Function { keys, node, result: &result, arguments: Argument::all(item)?, form }.expand()
}

pub fn group_creation_function(
    tokens: TokenStream,
    item: &Item,
    registry: &Registry,
) -> Result<TokenStream> {
    let keys = Keys::parse("group_creation_function", Span::call_site(), tokens, &SHARED_KEYS)?;
    let result = item.result()?;
    let ids: Vec<_> = registry.groups.iter().map(|group| format!("{group}_id")).collect();
    if keys.get("implements").is_none() && !ids.contains(&item.name()) {
        let known = if ids.is_empty() { "none is registered".to_owned() } else { list(ids) };
        return Err(item.error(format!(
            "this function's name must be the id of a group that build.rs registers with `register_group`: {known}",
        )));
    }
    if !result.is_column || !matches!(result.declared, Declared::Whole) {
        return Err(result.error("a group's ids are a `Vec<i64>`, one for each person"));
    }
    let node = Node::declared_as(item, registry, &result.declared, &Column::ID);
    Function { keys, node, result: &result, arguments: Argument::all(item)?, form: Form::GroupIds }
        .expand()
}

impl Function<'_> {
    fn expand(mut self) -> Result<TokenStream> {
        self.node.has_items = self.keys.get("implements").is_none();
        self.validate()?;
        let (item, registry) = (self.node.item, self.node.registry);
        let reader = Reader {
            registry,
            is_group_function: registry.split(&item.name()).group.is_some(),
            makes_ids: self.form == Form::GroupIds,
        };
        let (function, waivers) = self.function(reader)?;
        let implements = self.keys.node("implements")?;
        let rule = self.rule(reader, implements.as_ref(), &waivers)?;
        let declaration = self.node.declaration(self.keys.text("reference")?, rule);
        // A further formula for a node is no node itself, so its function carries the doc comment.
        let head = match implements {
            Some(_) => item.docs.iter().map(ToTokens::to_token_stream).collect(),
            None => {
                let items = self.node.items();
                quote!(#items #[doc(hidden)])
            }
        };
        Ok(quote!(#head #function #declaration))
    }

    fn takes_columns(&self) -> bool {
        matches!(self.form, Form::Columns | Form::GroupIds)
    }

    fn validate(&self) -> Result<()> {
        let keys = &self.keys;
        if !self.takes_columns() {
            self.result.single()?;
            self.arguments.iter().try_for_each(|argument| argument.written.single())?;
        }
        if let Some(extra) = self.arguments.get(MAX_ARGUMENTS) {
            let message = format!(
                "a function takes at most {MAX_ARGUMENTS} arguments; give a part of it a function of its own"
            );
            return Err(Error::new(extra.name.span(), message));
        }
        if let (Some(from), Some(to)) = (keys.date("from")?, keys.date("to")?)
            && to < from
        {
            return Err(Error::new_spanned(
                keys.get("to"),
                format!("this formula ends before it begins on {from}"),
            ));
        }
        if keys.get("reform").is_some() && keys.get("implements").is_none() {
            let message = "a reform's formula replaces a node: name it with `implements = …`";
            return Err(Error::new_spanned(keys.get("reform"), message));
        }
        let has_no_zero =
            self.takes_columns() || matches!(self.result.declared, Declared::Category(_));
        if has_no_zero && let Some(when) = keys.get("when") {
            let message = "`when` gives zero or false otherwise, which neither a category nor a whole column has; use `if` in the body";
            return Err(Error::new_spanned(when, message));
        }
        Ok(())
    }

    fn function(&self, reader: Reader<'_>) -> Result<(TokenStream, Vec<Waiver>)> {
        let item = self.node.item;
        let (unit, level, declared) = (&self.node.unit, &self.node.level, &self.result.declared);
        let result = match declared {
            _ if self.takes_columns() => self.result.syntax.to_token_stream(),
            Declared::Float | Declared::Whole => {
                quote!(::units_core::__private::Quantity<#declared, #unit, #level>)
            }
            plain => plain.to_token_stream(),
        };
        // If a parameter had its node's name, a misspelt one would be reported twice, in two ways.
        let positions: Vec<_> =
            (0..self.arguments.len()).map(|at| format_ident!("__argument{at}")).collect();
        let types = self.arguments.iter().map(|argument| {
            let is_plain =
                self.takes_columns() && !matches!(argument.declared(), Declared::Table(_));
            if is_plain {
                argument.written.syntax.to_token_stream()
            } else {
                reader.typed(argument)
            }
        });
        let bindings = self.arguments.iter().zip(&positions).map(
            |(Argument { name, lints, .. }, position)| quote!(#(#lints)* let #name = #position;),
        );

        let block = item.required_body()?;
        let (statements, mut waivers) = match self.form {
            Form::Checked => body::checked(block, &self.arguments, self.node.registry)?,
            Form::Unchecked => {
                (body::opted_out::of_one_row(block, &self.arguments, declared), Vec::new())
            }
            Form::Columns | Form::GroupIds => {
                (body::opted_out::of_columns(block, &self.arguments), Vec::new())
            }
        };
        if matches!(self.form, Form::Unchecked | Form::Columns) {
            waivers.push(Waiver::new(
                "verify_units = false",
                Extent::of(&self.keys.get("verify_units")).first,
            ));
        }
        let (ident, attributes, lints) =
            (item.ident(), &item.other_attributes, body::allowed_lints());
        let has_inline = attributes.iter().any(|attribute| attribute.path().is_ident("inline"));
        let inline = (!has_inline).then(|| quote!(#[inline(always)]));
        let function = quote! {
            #(#attributes)* #lints #inline
            pub fn #ident(#(#positions: #types),*) -> #result {
                use ::units_core::__private as __u;
                __u::Touch.touch();
                // In a block of their own, or rustc's hint on a misspelt name would make it a second error.
                { #(#bindings)* #statements }
            }
        };
        Ok((function, waivers))
    }

    fn rule(
        &self,
        reader: Reader<'_>,
        implements: Option<&Path>,
        waivers: &[Waiver],
    ) -> Result<TokenStream> {
        let keys = &self.keys;
        let date = |date: Option<Date>| {
            date.map_or(quote!(None), |date| {
                let (year, month, day) = (date.year(), date.month(), date.day());
                quote!(__u::Date::new(#year, #month, #day))
            })
        };
        let (from, to) = (date(keys.date("from")?), date(keys.date("to")?));
        let when = keys.node("when")?.map(|when| {
            Edge::to(&when)
                .demand(quote!(Condition))
                .demand_if(reader.is_group_function, quote!(ForGroup))
                .reference()
        });
        let ident = self.node.item.ident();
        let body = match self.form {
            Form::Checked | Form::Unchecked => {
                kernel::rows(ident, self.arguments.len(), when.is_some())
            }
            Form::Columns => kernel::columns(ident, &self.arguments, quote!(Columns)),
            Form::GroupIds => kernel::columns(ident, &self.arguments, quote!(GroupIds)),
        };
        let implements = optional(implements.map(|node| self.implemented(node)));
        let (reform, when) = (optional(keys.text("reform")?), optional(when));
        let arguments = self.arguments.iter().map(|argument| reader.dependency(argument));
        Ok(quote! {
            __u::Rule::Formula(__u::Formula {
                from: #from, to: #to, implements: #implements, reform: #reform, when: #when,
                arguments: &[#(#arguments),*], body: #body, waivers: &[#(#waivers),*],
            })
        })
    }

    /// The reference to a node that has this formula's unit, type and group.
    fn implemented(&self, node: &Path) -> TokenStream {
        let (kind, shape) = (self.result.declared.kind(), self.node.shape());
        let group = code(&rust::group_type(self.node.registry.split(&self.node.item.name()).group));
        let edge = Edge::to(node).demand(quote!(Replaceable<#shape>));
        let edge = edge.blame(Extent::at(self.node.item.ident().span()));
        let edge = edge.demand(quote!(OfGroup<#group>));
        match &self.result.declared {
            Declared::Category(category) => {
                let reference = edge.reference();
                quote!({ let () = <#node as __u::HasCategory<#category>>::OK; #reference })
            }
            _ => edge.demand(quote!(Exactly<#kind>)).reference(),
        }
    }
}
