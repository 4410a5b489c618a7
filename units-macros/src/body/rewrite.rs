//! Turns each operation, branch and result of a reduced body into a call of the plumbing.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Error, Expr, Ident, Lifetime, Pat, Result, Stmt};

use super::exits::{Exits, diverges};
use super::operations::{Needs, Operation, into_parts, literal};
use super::variables::Variables;
use crate::helper::{Sites, take_site};
use crate::registry::Registry;
use crate::syntax::{Extent, take};

pub struct Rewriter<'a> {
    registry: &'a Registry,
    pub(super) sites: Option<&'a Sites>,
    /// A dry run is never executed and checks nothing. It shows rustc what each variable will hold.
    pub(super) is_dry: bool,
    pub(super) variables: Variables,
    slots: usize,
    joins: Vec<Join>,
    /// The evidence of the results so far.
    results: Option<Ident>,
    returns: Sink,
    loops: Vec<(Option<Lifetime>, bool, Sink)>,
    error: Option<Error>,
}

/// Where the value of an expression goes.
#[derive(Clone, Copy)]
enum Sink {
    /// rustc alone sees to it.
    Anywhere,
    /// It is the function's result.
    Result,
    /// It is one of the values of the join with this number.
    Join(usize),
}

/// Values that must have one unit.
struct Join {
    words: &'static str,
    so_far: Option<Ident>,
}

impl<'a> Rewriter<'a> {
    pub fn new(registry: &'a Registry, sites: Option<&'a Sites>) -> Self {
        Self {
            registry,
            sites,
            is_dry: false,
            variables: Variables::default(),
            slots: 0,
            joins: Vec::new(),
            results: None,
            returns: Sink::Result,
            loops: Vec::new(),
            error: None,
        }
    }

    pub fn function(mut self, mut block: Block) -> Result<TokenStream> {
        self.variables = Variables::of(&block);
        let mut dry_runs = TokenStream::new();
        for _ in 0..self.variables.dry_runs() {
            let mut copy = block.clone();
            self.is_dry = true;
            self.block(&mut copy, Sink::Result);
            self.variables.end_run();
            dry_runs.extend(
                quote!(#[allow(warnings, clippy::all)] if false { #copy; ::core::unreachable!() }),
            );
        }
        self.is_dry = false;
        self.block(&mut block, Sink::Result);
        if let Some(error) = self.error {
            return Err(error);
        }
        let slots = (0..self.slots).map(|number| format_ident!("__slot{number}"));
        let joined = self.joins.iter().enumerate().filter_map(|(number, join)| {
            let (all, last) = (format_ident!("__join{number}"), join.so_far.as_ref()?);
            Some(quote!(let #all = #last;))
        });
        let statements = &block.stmts;
        Ok(quote!(#(let #slots = __u::slot();)* #(#joined)* #dry_runs #(#statements)*))
    }

    pub(super) fn slot(&mut self) -> Ident {
        self.slots += 1;
        format_ident!("__slot{}", self.slots - 1)
    }

    fn sink_for(&mut self, exits: &Exits, words: &'static str) -> Sink {
        if !exits.need_joining() {
            return Sink::Anywhere;
        }
        self.joins.push(Join { words, so_far: None });
        Sink::Join(self.joins.len() - 1)
    }

    fn block(&mut self, block: &mut Block, sink: Sink) {
        self.variables.enter();
        let count = block.stmts.len();
        for (position, statement) in block.stmts.iter_mut().enumerate() {
            match statement {
                Stmt::Expr(expr, None) if position + 1 == count => self.flow(expr, sink),
                Stmt::Expr(
                    Expr::Binary(_)
                    | Expr::Path(_)
                    | Expr::Lit(_)
                    | Expr::MethodCall(_)
                    | Expr::Call(_),
                    Some(semicolon),
                ) if position + 1 == count && matches!(sink, Sink::Result) => {
                    let message = "this semicolon throws the result away; remove it";
                    self.error.get_or_insert(Error::new(semicolon.span, message));
                }
                Stmt::Expr(expr, _) => self.flow(expr, Sink::Anywhere),
                Stmt::Local(_) => self.declaration(statement),
                Stmt::Item(_) | Stmt::Macro(_) => {}
            }
        }
        self.variables.leave();
    }

    /// Rewrites an expression, and sends each of its exits to the sink.
    fn flow(&mut self, expr: &mut Expr, sink: Sink) {
        match expr {
            Expr::Paren(syn::ExprParen { expr: inner, .. })
            | Expr::Group(syn::ExprGroup { expr: inner, .. }) => {
                // Printing puts back the parentheses that are still needed.
                *expr = take(inner);
                self.flow(expr, sink);
            }
            Expr::If(choice) if choice.else_branch.is_some() || matches!(sink, Sink::Anywhere) => {
                self.variables.enter();
                self.visit_expr_mut(&mut choice.cond);
                self.block(&mut choice.then_branch, sink);
                self.variables.leave();
                choice.else_branch.iter_mut().for_each(|(_, otherwise)| self.flow(otherwise, sink));
            }
            Expr::Match(choice) => {
                self.visit_expr_mut(&mut choice.expr);
                for arm in &mut choice.arms {
                    self.variables.enter();
                    self.visit_pat_mut(&mut arm.pat);
                    self.flow(&mut arm.body, sink);
                    arm.comma.get_or_insert_default();
                    self.variables.leave();
                }
            }
            Expr::Loop(repeated) => {
                self.breakable(&mut repeated.body, repeated.label.as_ref(), true, sink)
            }
            Expr::Block(block) => {
                self.breakable(&mut block.block, block.label.as_ref(), false, sink)
            }
            _ if matches!(sink, Sink::Anywhere) || diverges(expr) => self.value(expr),
            _ => {
                let extent = Extent::of_expr(expr);
                self.visit_expr_mut(expr);
                *expr = Expr::Verbatim(self.exit(expr, extent, sink));
            }
        }
    }

    fn breakable(
        &mut self,
        body: &mut Block,
        label: Option<&syn::Label>,
        is_loop: bool,
        sink: Sink,
    ) {
        self.loops.push((label.map(|label| label.name.clone()), is_loop, sink));
        self.block(body, if is_loop { Sink::Anywhere } else { sink });
        self.loops.pop();
    }

    fn exit(&mut self, value: &Expr, extent: Extent, sink: Sink) -> TokenStream {
        let proof = extent.proof();
        match sink {
            Sink::Anywhere => value.to_token_stream(),
            Sink::Result if self.is_dry => quote!({ let _ = #value; ::core::unreachable!() }),
            Sink::Result => {
                let so_far = self.slot();
                let earlier = self
                    .results
                    .replace(so_far.clone())
                    .map_or(quote!(__u::FIRST_RESULT), |slot| quote!(#slot));
                extent.call(quote!(returned), quote!(#earlier, #value, #so_far, #proof))
            }
            Sink::Join(number) => {
                let (so_far, all) = (self.slot(), format_ident!("__join{number}"));
                let join = &mut self.joins[number];
                let earlier = join
                    .so_far
                    .replace(so_far.clone())
                    .map_or(quote!(__u::UNSET), |slot| quote!(#slot));
                let words = Ident::new(join.words, Span::call_site());
                let (generics, arguments) = (
                    quote!(::<__u::#words::Words, _, _, _>),
                    quote!(#earlier, #value, #so_far, #all),
                );
                if self.is_dry {
                    extent.call(quote!(dry_branch #generics), arguments)
                } else {
                    extent.call(quote!(branch #generics), quote!(#arguments, #proof))
                }
            }
        }
    }

    /// Rewrites an expression that has no branches of its own.
    fn value(&mut self, expr: &mut Expr) {
        match Operation::of(expr, self.registry) {
            Ok(Some(operation)) => return self.operation(expr, &operation),
            Ok(None) => {}
            Err(error) => {
                self.error.get_or_insert(error);
                return;
            }
        }
        match expr {
            Expr::Lit(written) => literal(&written.lit)
                .into_iter()
                .for_each(|(_, typed)| *expr = Expr::Verbatim(typed)),
            Expr::Path(_) => self.read(expr),
            Expr::Assign(_) => self.assignment(expr),
            Expr::Call(_) => self.call(expr),
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Struct(value) => self.struct_fields(value),
            Expr::Array(array) => {
                let sink = self.sink_for(&Exits::of_all(&array.elems), "element");
                array.elems.iter_mut().for_each(|element| self.flow(element, sink));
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
            _ => visit_mut::visit_expr_mut(self, expr),
        }
    }

    fn operation(&mut self, expr: &mut Expr, operation: &Operation) {
        let extent = Extent::of_expr(expr);
        let site = self.sites.zip(take_site(expr)).and_then(|(sites, number)| sites.get(number));
        let mut operands = into_parts(take(expr));
        operands.truncate(operation.arity);
        operands.iter_mut().for_each(|operand| self.visit_expr_mut(operand));
        *expr = Expr::Verbatim(match (site, operation.needs) {
            (Some(site), Needs::Unit | Needs::Table) => site.operation(operation, &operands),
            // In a helper, the callers see to the unit that it sets.
            (Some(_), Needs::AuthorsWord) => {
                self.apply(&quote!(Waive), &operands, extent, operation.culprit)
            }
            _ => self.apply(&operation.marker, &operands, extent, operation.culprit),
        });
    }

    pub(super) fn apply(
        &self,
        marker: &TokenStream,
        operands: &[Expr],
        extent: Extent,
        culprit: Extent,
    ) -> TokenStream {
        if self.is_dry {
            return extent.call(quote!(infer::<__u::#marker, _>), quote!((#(#operands,)*)));
        }
        let proof = culprit.proof();
        extent.call(quote!(apply::<__u::#marker, _>), quote!((#(#operands,)*), #proof))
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
