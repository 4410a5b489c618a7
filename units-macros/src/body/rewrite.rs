//! Turns each operation of a reduced body into a call that checks its units.

use proc_macro2::TokenStream;
use quote::{ToTokens, TokenStreamExt, format_ident, quote, quote_spanned};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Error, Expr, Ident, Lifetime, Pat, Result};
use units_core::__private::{FREQUENT_OPERATIONS, MAX_CHECKS};

use super::branches::{Join, Sink};
use super::exits::Exits;
use super::forms::watched;
use super::operations::{Needs, Operation, into_parts, literal};
use super::variables::Variables;
use crate::helper::{Site, Sites, take_site};
use crate::registry::Registry;
use crate::syntax::{Extent, Marker, generated_at, respanned, take};

/// Whose body is rewritten.
#[derive(Clone, Copy)]
pub enum Owner<'a> {
    Formula,
    /// A group's function that is declared `DIMENSIONLESS`, and so has no level. It warns if its
    /// result is a head count.
    GroupRate,
    Helper(&'a Sites),
}

pub struct Rewriter<'a> {
    registry: &'a Registry,
    pub(super) owner: Owner<'a>,
    /// Whether the code stands inside `unsafe_unit`.
    pub(super) is_waived: bool,
    /// A dry run is never executed and checks nothing. It shows rustc what each variable will hold.
    pub(super) is_dry: bool,
    pub(super) variables: Variables,
    slots: usize,
    /// A variable for each check, in their order.
    checks: Vec<Ident>,
    pub(super) joins: Vec<Join>,
    returns: Sink,
    /// The label of each enclosing loop or block, whether it is a loop, and where `break` goes.
    pub(super) loops: Vec<(Option<Lifetime>, bool, Sink)>,
    error: Option<Error>,
}

impl<'a> Rewriter<'a> {
    pub fn new(registry: &'a Registry, owner: Owner<'a>) -> Self {
        Self {
            registry,
            owner,
            is_waived: false,
            is_dry: false,
            variables: Variables::default(),
            slots: 0,
            joins: Vec::new(),
            checks: Vec::new(),
            returns: Sink::Result,
            loops: Vec::new(),
            error: None,
        }
    }

    pub fn function(mut self, mut block: Block) -> Result<TokenStream> {
        self.variables = Variables::of(&block);
        let mut dry_runs = Vec::new();
        for _ in 0..self.variables.dry_runs() {
            let mut copy = block.clone();
            self.is_dry = true;
            self.block(&mut copy, Sink::Result);
            self.variables.end_run();
            dry_runs.push(
                quote!(#[allow(warnings, clippy::all)] if false { #copy; ::core::unreachable!() }),
            );
        }
        self.is_dry = false;
        self.block(&mut block, Sink::Result);
        if let Some(error) = self.error {
            return Err(error);
        }
        let mut tokens = TokenStream::new();
        let mut earlier = None;
        for checks in self.checks.chunks(MAX_CHECKS) {
            tokens.extend(match earlier {
                None => quote!(let (#(#checks,)*) = __checks();),
                Some(earlier) => quote!(let (#(#checks,)*) = #earlier.checks();),
            });
            earlier = checks.last();
        }
        for slot in (0..self.slots).map(|number| format_ident!("__slot{number}")) {
            tokens.extend(quote!(let #slot = __u::slot();));
        }
        for (number, join) in self.joins.iter().enumerate() {
            let all = format_ident!("__join{number}");
            tokens.extend(join.so_far.as_ref().map(|last| quote!(let #all = #last;)));
        }
        tokens.extend(dry_runs);
        tokens.append_all(&block.stmts);
        Ok(tokens)
    }

    /// In a helper, the types that the operands of this expression have at the helper's call.
    pub(super) fn site(&self, expr: &mut Expr) -> Option<&'a Site> {
        let Owner::Helper(sites) = self.owner else { return None };
        sites.get(take_site(expr)?)
    }

    pub(super) fn slot(&mut self) -> Ident {
        self.slots += 1;
        format_ident!("__slot{}", self.slots - 1)
    }

    /// The next check, as a call that covers `extent`. Its error stands on `culprit`.
    pub(super) fn check(
        &mut self,
        (method, generics): (&str, Option<TokenStream>),
        mut arguments: TokenStream,
        extent: Extent,
        culprit: Extent,
    ) -> TokenStream {
        let span = generated_at(extent.first);
        // The same token binds it, so it is found even if a macro wrote the author's code.
        let check = Ident::new(&format!("__check{}", self.checks.len()), extent.first);
        let (method, generics) = (Ident::new(method, span), generics.map(|it| respanned(it, span)));
        culprit.proof().to_tokens(&mut arguments);
        let mut call = quote_spanned!(span=> #check.#method #generics);
        call.append(extent.parentheses(arguments));
        self.checks.push(check);
        call
    }

    pub(super) fn refuse(&mut self, error: Error) {
        self.error.get_or_insert(error);
    }

    /// Rewrites an expression that has no branches of its own.
    pub(super) fn value(&mut self, expr: &mut Expr) {
        match Operation::of(expr, self.registry) {
            Ok(Some(operation)) => return self.operation(expr, &operation),
            Ok(None) => {}
            Err(error) => return self.refuse(error),
        }
        match expr {
            Expr::Lit(written) => literal(&written.lit)
                .into_iter()
                .for_each(|(_, typed)| *expr = Expr::Verbatim(typed)),
            Expr::Path(_) => self.read(expr),
            Expr::Assign(_) => self.assignment(expr),
            Expr::Call(_) => self.call(expr),
            Expr::MethodCall(call) if call.method == "__watch" => {
                self.visit_expr_mut(&mut call.receiver);
                *expr = match self.is_dry {
                    true => take(&mut call.receiver),
                    false => Expr::Verbatim(watched(&call.receiver, &call.args)),
                };
            }
            Expr::MethodCall(call) if call.method == super::vectors::PUSH => self.push(expr),
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Struct(value) => self.struct_fields(value),
            Expr::Array(array) => {
                let sink = self.sink_for(&Exits::of_all(&array.elems), "element");
                array.elems.iter_mut().for_each(|element| self.flow(element, sink));
                self.mend(expr, sink);
            }
            Expr::Return(jump) => {
                let sink = self.returns;
                jump.expr.iter_mut().for_each(|value| self.flow(value, sink));
            }
            Expr::Break(jump) => {
                let is_target = |(label, is_loop, _): &&(_, bool, _)| {
                    if jump.label.is_some() { *label == jump.label } else { *is_loop }
                };
                let sink = self
                    .loops
                    .iter()
                    .rev()
                    .find(is_target)
                    .map_or(Sink::Anywhere, |target| target.2);
                jump.expr.iter_mut().for_each(|value| self.flow(value, sink));
            }
            Expr::Closure(closure) => {
                let sink = self.sink_for(&Exits::of_closure(&closure.body), "branch");
                let outer = std::mem::replace(&mut self.returns, sink);
                self.variables.enter();
                closure.inputs.iter_mut().for_each(|parameter| self.visit_pat_mut(parameter));
                self.flow(&mut closure.body, sink);
                self.variables.leave();
                self.returns = outer;
            }
            Expr::ForLoop(each) => {
                self.visit_expr_mut(&mut each.expr);
                self.variables.enter();
                self.visit_pat_mut(&mut each.pat);
                self.breakable(&mut each.body, each.label.as_ref(), true, Sink::Anywhere);
                self.variables.leave();
            }
            Expr::While(repeated) => {
                self.variables.enter();
                self.visit_expr_mut(&mut repeated.cond);
                self.breakable(&mut repeated.body, repeated.label.as_ref(), true, Sink::Anywhere);
                self.variables.leave();
            }
            Expr::Let(binding) => {
                self.visit_expr_mut(&mut binding.expr);
                self.visit_pat_mut(&mut binding.pat);
            }
            Expr::Repeat(repeat) => self.visit_expr_mut(&mut repeat.expr),
            Expr::Const(_) | Expr::Macro(_) => {}
            Expr::Binary(binary) => {
                binary.attrs.clear();
                visit_mut::visit_expr_binary_mut(self, binary);
            }
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn operation(&mut self, expr: &mut Expr, operation: &Operation) {
        let extent = Extent::of_expr(expr);
        let site = self.site(expr);
        let mut operands = into_parts(take(expr));
        operands.truncate(operation.arity);
        let was_waived = self.is_waived;
        self.is_waived |= operation.is_opt_out();
        for operand in &mut operands {
            self.visit_expr_mut(operand);
            self.variables.lend(operand);
        }
        self.is_waived = was_waived;
        let waived = operation.waived_if(was_waived);
        let marker = waived.as_ref().unwrap_or(&operation.marker);
        *expr = Expr::Verbatim(match (site, operation.needs) {
            (Some(site), Needs::Unit | Needs::Table) => site.operation(marker, &operands),
            // In a helper, the unit that `with_unit` sets is checked at each call, not in the body.
            (Some(_), Needs::StatedUnit) => {
                self.apply(&"Waive".into(), &operands, extent, operation.culprit)
            }
            (Some(site), Needs::Nothing) => {
                self.apply(&site.as_called(operation), &operands, extent, operation.culprit)
            }
            _ => self.apply(marker, &operands, extent, operation.culprit),
        });
    }

    /// Inside `unsafe_unit`, makes joined values whose units do not fit unchecked.
    fn mend(&self, joined: &mut Expr, sink: Sink) {
        if self.is_waived && matches!(sink, Sink::Join(_)) {
            *joined = Expr::Verbatim(quote!(__u::infer::<__u::Mend, _>((#joined,))));
        }
    }

    pub(super) fn apply(
        &mut self,
        marker: &Marker,
        operands: &[Expr],
        extent: Extent,
        culprit: Extent,
    ) -> TokenStream {
        if !self.is_dry && FREQUENT_OPERATIONS.contains(&marker.name.as_str()) {
            return self.check((&marker.name, None), quote!(#(#operands,)*), extent, culprit);
        }
        let operands = quote_spanned!(generated_at(culprit.first)=> (#(#operands,)*));
        if self.is_dry {
            return extent.call(quote!(infer::<__u::#marker, _>), operands);
        }
        let method = ("apply", Some(quote!(::<__u::#marker, _>)));
        self.check(method, quote!(#operands,), extent, culprit)
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let has_branches = matches!(
            expr,
            Expr::If(_)
                | Expr::Match(_)
                | Expr::Loop(_)
                | Expr::Block(_)
                | Expr::Paren(_)
                | Expr::Group(_)
        );
        let sink =
            if has_branches { self.sink_for(&Exits::of(expr), "branch") } else { Sink::Anywhere };
        self.flow(expr, sink);
        self.mend(expr, sink);
    }

    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        match pattern {
            Pat::Guard(guarded) => {
                self.variables.hide(&guarded.pat);
                self.visit_expr_mut(&mut guarded.guard);
            }
            _ => self.variables.hide(pattern),
        }
    }
}
