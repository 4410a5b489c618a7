//! `#[policy_function]`, `#[group_creation_function]`, `#[data_rule]` and an aggregate's body.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, TokenStreamExt, format_ident, quote};
use syn::{Error, Path, Result};
use units_core::__private::MAX_ARGUMENTS;
use units_core::vocabulary::{Level, list, rust};

use super::condition;
use super::draft::Draft;
use super::edges::{Edge, Reader};
use super::group_ids;
use super::kernel;
use super::node::Node;
use crate::body::{self, Owner, Waiver};
use crate::parse::argument::Argument;
use crate::parse::bounds::Bounds;
use crate::parse::column::Column;
use crate::parse::dates;
use crate::parse::item::Item;
use crate::parse::keys::Keys;
use crate::parse::types::{Declared, Written};
use crate::registry::Registry;
use crate::syntax::{Extent, Marker, code};

const SHARED_KEYS: [&str; 6] = ["from", "to", "implements", "overrides", "reform", "reference"];

/// What the body sees, and how the engine calls it.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Checked,
    Unchecked,
    Columns,
    GroupIds,
}

pub struct Function<'a> {
    keys: &'a Keys,
    node: Node<'a>,
    result: &'a Written,
    arguments: Vec<Argument>,
    form: Form,
    bounds: Bounds,
    /// The value outside its dates.
    otherwise: Option<TokenStream>,
    /// The variant of the plumbing's `Usage`, for a rule on the data.
    usage: Option<TokenStream>,
    /// The group, if it gives one value for all its members.
    group: Option<String>,
}

pub fn policy_function(
    tokens: TokenStream,
    item: &Item,
    registry: &Registry,
) -> Result<TokenStream> {
    let known =
        [&["unit", "when", "min", "max", "otherwise", "verify_units"][..], &SHARED_KEYS].concat();
    let keys = Keys::parse("policy_function", Span::call_site(), tokens, &known)?;
    let result = item.result()?;
    let column = Column::parse(&keys, item, &result.declared, registry)?;
    let bounds = Bounds::parse(&keys, &result.declared, &column)?;
    let node = Node::declared_as(item, registry, &result.declared, &column);
    let otherwise = dates::otherwise(&keys, item, &result.declared, &column)?;
    Function { bounds, otherwise, ..Function::new(&keys, node, &result)? }.expand()
}

pub fn data_rule(tokens: TokenStream, item: &Item, registry: &Registry) -> Result<TokenStream> {
    let known = ["warn", "when", "from", "to", "verify_units", "reference"];
    let keys = Keys::parse("data_rule", Span::call_site(), tokens, &known)?;
    let result = item.result()?;
    if !matches!(result.declared, Declared::Flag) {
        return Err(result.error("a rule returns a `bool`: true for a person whose data is right"));
    }
    let text = item.name();
    let name = registry.split(&text);
    if name.period.is_some() {
        return Err(item.error("a rule has no period: drop the suffix"));
    }
    let level = if name.group.is_some() { Level::Free } else { Level::Personal };
    let node = Node::declared_as(item, registry, &result.declared, &Column { level, ..Column::ID });
    let only_warns = keys.flag("warn")?.unwrap_or(false);
    let usage = Some(quote!(DataRule { only_warns: #only_warns }));
    Function { usage, ..Function::new(&keys, node, &result)? }.expand()
}

pub fn group_creation_function(
    tokens: TokenStream,
    item: &Item,
    registry: &Registry,
) -> Result<TokenStream> {
    let keys = Keys::parse("group_creation_function", Span::call_site(), tokens, &SHARED_KEYS)?;
    let result = item.result()?;
    let ids: Vec<_> = registry.groups.iter().map(|group| format!("{group}_id")).collect();
    if dates::replaced(&keys)?.is_none() && !ids.contains(&item.name()) {
        let known = if ids.is_empty() { "none is registered".to_owned() } else { list(ids) };
        return Err(item.error(format!(
            "this function's name must be the id of a group that build.rs registers with `register_group`: {known}",
        )));
    }
    if !result.is_column || !matches!(result.declared, Declared::Whole) {
        return Err(result.error("a group's ids are a `Vec<i64>`, one for each person"));
    }
    let node = Node::declared_as(item, registry, &result.declared, &Column::ID);
    Function { form: Form::GroupIds, ..Function::new(&keys, node, &result)? }.expand()
}

impl<'a> Function<'a> {
    fn new(keys: &'a Keys, mut node: Node<'a>, result: &'a Written) -> Result<Self> {
        let form = match keys.flag("verify_units")? {
            Some(false) if result.is_column => Form::Columns,
            Some(false) => Form::Unchecked,
            _ => Form::Checked,
        };
        node.has_items = dates::replaced(keys)?.is_none();
        let (arguments, name) = (Argument::all(node.item)?, node.item.name());
        let group = node.registry.split(&name).group.map(str::to_owned);
        let bounds = Bounds::default();
        Ok(Self {
            keys,
            node,
            result,
            arguments,
            form,
            bounds,
            otherwise: None,
            usage: None,
            group,
        })
    }

    /// An aggregate's body, which is one person's whatever group the name ends in.
    pub fn of_aggregate(keys: &'a Keys, node: Node<'a>, result: &'a Written) -> Result<Self> {
        let function = Self { group: None, ..Self::new(keys, node, result)? };
        function.validate()?;
        Ok(function)
    }

    fn expand(self) -> Result<TokenStream> {
        self.validate()?;
        let when = condition::reference(self.keys, "when", self.node.item, self.reader())?;
        let (draft, statements) = self.compile(when)?;
        let function = self.function(draft.items(), statements);
        Ok(self.node.has_items.then(|| self.node.items()).into_iter().chain([function]).collect())
    }

    /// The declaration for the engine, and the statements of the body.
    pub fn compile(&self, when: Option<TokenStream>) -> Result<(Draft, TokenStream)> {
        let (statements, waivers) = self.statements()?;
        Ok((self.draft(when, &waivers)?, statements))
    }

    /// The function with its attributes. `declaration` holds the items that submit it.
    pub fn function(&self, declaration: TokenStream, statements: TokenStream) -> TokenStream {
        let Item { docs, other_attributes: attributes, .. } = self.node.item;
        // A further formula for a node is no node itself, so its function carries the doc comment.
        let (mut tokens, docs) = if self.node.has_items {
            (TokenStream::new(), "#[doc(hidden)]")
        } else {
            (quote!(#(#docs)*), "#[allow(missing_docs)]")
        };
        let has_inline = attributes.iter().any(|attribute| attribute.path().is_ident("inline"));
        let inline = if has_inline { "" } else { "#[inline(always)]" };
        tokens.append_all(attributes);
        let head = code(&format!("{docs} {} {inline} pub fn", body::allowed_lints()));
        tokens.extend([head, self.signature_and_body(declaration, statements)]);
        tokens
    }

    fn reader(&self) -> Reader<'_> {
        let (registry, group) = (self.node.registry, self.group.as_deref());
        Reader { registry, group, makes_ids: self.form == Form::GroupIds }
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
        dates::validate(keys)?;
        let has_no_zero =
            self.takes_columns() || matches!(self.result.declared, Declared::Category(_));
        // An aggregate never reads what its body gives for those who take no part.
        if has_no_zero
            && !self.node.is_hidden
            && let Some(when) = keys.get("when")
        {
            let message = "`when` gives zero or false otherwise, which no category, day or whole column has; use `if` in the body";
            return Err(Error::new_spanned(when, message));
        }
        Ok(())
    }

    /// The function from its name on.
    fn signature_and_body(&self, declaration: TokenStream, statements: TokenStream) -> TokenStream {
        let result = if self.takes_columns() {
            self.result.syntax.to_token_stream()
        } else {
            self.node.value()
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
                self.reader().typed(argument)
            }
        });
        let names = self.arguments.iter().map(|argument| &argument.name);
        let lints = self.arguments.iter().map(|argument| &argument.lints);
        let ident = self.node.item.ident();
        quote! {
            #ident(#(#positions: #types),*) -> #result {
                #declaration
                // In a block of their own, or rustc's hint on a misspelt name would make it a second error.
                { #(#(#lints)* let #names = #positions;)* #statements }
            }
        }
    }

    fn statements(&self) -> Result<(TokenStream, Vec<Waiver>)> {
        let (block, declared) = (self.node.item.required_body()?, &self.result.declared);
        let (statements, mut waivers) = match self.form {
            Form::Checked => {
                let owner = if self.node.is_group_rate { Owner::GroupRate } else { Owner::Formula };
                body::checked(block, &self.arguments, self.node.registry, owner)?
            }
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
        Ok((statements, waivers))
    }

    fn draft(&self, when: Option<TokenStream>, waivers: &[Waiver]) -> Result<Draft> {
        let keys = self.keys;
        let mut draft = if self.node.is_hidden {
            self.node.hidden_draft(self.node.item.ident().span(), quote!(AggregateBody))
        } else {
            self.node.draft(keys)?
        };
        draft.call_if("usage", self.usage.as_ref().map(|usage| quote!(__u::Usage::#usage)));
        for key in ["from", "to"] {
            if let Some(date) = keys.date(key)? {
                let (year, month, day) = (date.year(), date.month(), date.day());
                draft.call(key, quote!(#year, #month, #day));
            }
        }
        if let Some(node) = dates::replaced(keys)? {
            self.implement(&node, &mut draft);
        }
        draft.call_if("exception", keys.get("overrides").map(|_| quote!()));
        draft.call_if("otherwise", self.otherwise.as_ref());
        draft.call_if("reform", keys.text("reform")?);
        self.node.declare_bounds(&self.bounds, &mut draft);
        draft.call_if("when", when.as_ref());
        self.arguments.iter().for_each(|argument| self.reader().declare(argument, &mut draft));
        draft.call_if("waivers", (!waivers.is_empty()).then(|| quote!(&[#(#waivers),*])));
        let (item, arguments) = (self.node.item, &self.arguments);
        match self.form {
            Form::Checked | Form::Unchecked => {
                draft.call("rows", kernel::rows(&item.name(), arguments.len(), when.is_some()));
            }
            Form::Columns => draft.call("columns", kernel::columns(item.ident(), arguments)),
            Form::GroupIds => {
                let kernel = kernel::columns(item.ident(), arguments);
                let from = group_ids::made_from(item.required_body()?, arguments);
                draft.call("group_ids", quote!(#kernel, __u::IdsFrom::#from));
            }
        }
        Ok(draft)
    }

    /// Names a node that must have this formula's unit, type and group.
    fn implement(&self, node: &Path, draft: &mut Draft) {
        let group = code(&rust::group_type(self.node.registry.split(&self.node.item.name()).group));
        let edge = Edge::to(node)
            .demand(Marker::of("Replaceable", self.node.shape()))
            .blame(Extent::at(self.node.item.ident().span()))
            .demand(Marker::of("OfGroup", group));
        let edge = match &self.result.declared {
            Declared::Category(category) => {
                draft.check(quote!(let () = <#node as __u::HasCategory<#category>>::OK));
                edge
            }
            declared => edge.demand(Marker::of("Exactly", declared.kind())),
        };
        draft.call("implements", edge.reference());
    }
}
