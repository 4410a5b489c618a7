//! The edges of the graph: each names a node and what it demands of it.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Path;
use units_core::vocabulary::Name;
use units_core::vocabulary::rust::{self, PRIVATE};

use super::node::optional;
use crate::parse::argument::{Argument, View};
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::syntax::{Extent, code, text_of};

/// A node under some demands, which are types of the plumbing.
pub struct Edge {
    node: TokenStream,
    demands: Vec<TokenStream>,
    culprit: Extent,
}

impl Edge {
    pub fn to(node: &Path) -> Self {
        Self { node: node.to_token_stream(), demands: Vec::new(), culprit: Extent::of(node) }
    }

    pub fn demand(mut self, demand: TokenStream) -> Self {
        self.demands.push(demand);
        self
    }

    pub fn demand_if(self, applies: bool, demand: TokenStream) -> Self {
        if applies { self.demand(demand) } else { self }
    }

    pub fn blame(self, culprit: Extent) -> Self {
        Self { culprit, ..self }
    }

    /// Demands the period that a name's suffix gives.
    pub fn in_period_of(self, name: Name<'_>) -> Self {
        self.demand(match name.period {
            Some(period) => code(&format!("InPeriodOf<{}>", rust::period_type(period))),
            None => quote!(NoPeriod),
        })
    }

    /// Demands the group that a name's suffix gives.
    pub fn in_group_of(self, name: Name<'_>) -> Self {
        self.demand(match name.group {
            Some(_) => code(&format!("OfGroup<{}>", rust::group_type(name.group))),
            None => quote!(NoGroup),
        })
    }

    /// One of the types of `Taken`, which are broken if a demand fails.
    pub fn taken(&self, item: TokenStream) -> TokenStream {
        self.taken_with(&code(PRIVATE), item)
    }

    fn taken_with(&self, plumbing: &TokenStream, item: TokenStream) -> TokenStream {
        let (node, demands) = (&self.node, &self.demands);
        quote!(<#node as #plumbing::Taken<(#(#plumbing::#demands,)*)>>::#item)
    }

    /// The reference for the engine. This is where a failed demand is reported.
    pub fn reference(&self) -> TokenStream {
        let (edge, proof) = (self.taken_with(&quote!(__u), quote!(EDGE)), self.culprit.proof());
        quote!(__u::edge(#edge, #proof))
    }
}

/// The demand that a node can be taken as the declared type.
pub fn of_type(declared: &Declared) -> TokenStream {
    match declared {
        Declared::Float => quote!(AnyNumber),
        _ => {
            let kind = declared.kind();
            quote!(Exactly<#kind>)
        }
    }
}

/// What a function demands of all that it reads.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    pub registry: &'a Registry,
    pub is_group_function: bool,
    pub makes_ids: bool,
}

impl Reader<'_> {
    pub fn edge(self, argument: &Argument) -> Edge {
        let mut edge = Edge::to(&argument.node);
        let mut has_free_name = false;
        for view in &argument.views {
            let node = &edge.node;
            has_free_name |= matches!(view, View::Derivative(_) | View::YearlyChange);
            edge.node = match view {
                View::Derivative(by) => viewed(quote!(#node, #by), quote!(BySlope)),
                View::YearlyChange => viewed(quote!(#node), quote!(ByChange)),
                View::Join { .. } => viewed(quote!(#node), quote!(ByJoin)),
                View::Shift { .. } | View::Given(_) => continue,
            };
        }
        // `HasCategory` checks an enum, and names it.
        let is_category = matches!(argument.declared(), Declared::Category(_));
        let edge = edge
            .blame(Extent::at(argument.name.span()))
            .demand_if(!is_category, of_type(argument.declared()))
            .demand_if(self.is_group_function, quote!(ForGroup))
            .demand_if(self.makes_ids, quote!(Moneyless));
        if !argument.is_renamed || has_free_name {
            return edge;
        }
        let text = text_of(&argument.name);
        let name = self.registry.split(&text);
        edge.in_period_of(name).in_group_of(name)
    }

    /// The argument's type in the checked function.
    pub fn typed(self, argument: &Argument) -> TokenStream {
        let node = &argument.node;
        match argument.declared() {
            Declared::Float => self.edge(argument).taken(quote!(Float)),
            Declared::Whole => self.edge(argument).taken(quote!(Whole)),
            Declared::Table(_) => quote!(<#node as ::units_core::__private::Node>::Table<'_>),
            plain => plain.to_token_stream(),
        }
    }

    /// The argument as the engine sees it.
    pub fn dependency(self, argument: &Argument) -> TokenStream {
        let (name, node, kind) =
            (text_of(&argument.name), &argument.node, argument.declared().kind());
        let mut checks = Vec::new();
        if let Declared::Category(category) = argument.declared() {
            checks.push(quote!(let () = <#node as __u::HasCategory<#category>>::OK));
        }
        let views: Vec<_> =
            argument.views.iter().map(|view| view_of(view, node, &mut checks)).collect();
        let views = if views.is_empty() { quote!(&[]) } else { quote!(&const { [#(#views),*] }) };
        let mut reference = self.edge(argument).reference();
        if !checks.is_empty() {
            reference = quote!({ #(#checks;)* #reference });
        }
        quote!(__u::argument::<#kind>(#name, #reference, #views))
    }
}

fn viewed(nodes: TokenStream, view: TokenStream) -> TokenStream {
    quote!(<(#nodes, ::units_core::__private::#view) as ::units_core::__private::Viewed>::Node)
}

fn view_of(view: &View, node: &Path, checks: &mut Vec<TokenStream>) -> TokenStream {
    let number = |node| Edge::to(node).demand(quote!(AnyNumber)).reference();
    match view {
        View::Shift { months } => quote!(__u::View::Shift { months: #months }),
        View::Given(pairs) => {
            let pairs = pairs.iter().map(|(changed, value)| {
                let value = Edge::to(value).demand(quote!(Replaces<#changed>)).reference();
                quote!((<#changed as __u::Node>::REF, #value))
            });
            quote!(__u::View::Given(&[#(#pairs),*]))
        }
        View::Derivative(by) => {
            checks.push(number(node));
            let by = number(by);
            quote!(__u::View::Derivative(#by))
        }
        View::YearlyChange => {
            checks.push(number(node));
            code(&format!("{PRIVATE}::View::YearlyChange"))
        }
        View::Join { via, default } => {
            if let Some(value) = default.as_ref().and_then(|default| default.nonzero.as_ref()) {
                checks.push(
                    Edge::to(node).demand(quote!(NoMoney)).blame(Extent::of(value)).reference(),
                );
            }
            let via = Edge::to(via).demand(quote!(Pointer)).reference();
            let default = optional(default.as_ref().map(|default| &default.constant));
            quote!(__u::View::Join { via: #via, default: #default })
        }
    }
}
