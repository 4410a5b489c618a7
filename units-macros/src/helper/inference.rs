//! Walks a helper's body with types in place of values, and collects a constraint for each operation.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{
    Block, Error, Expr, ExprCall, ExprClosure, ExprMethodCall, Ident, Lifetime, Member, Pat,
    Result, Stmt,
};

use super::constraints::Constraints;
use super::sites::{Site, Sites};
use crate::body::calls::is_wrapper;
use crate::body::methods::keeps_elements;
use crate::body::operations::{Needs, Operation, literal, parts};
use crate::body::variables::root;
use crate::parse::argument::Argument;
use crate::parse::types::Declared;
use crate::registry::Registry;
use crate::syntax::{as_ident, peeled, text_of};

pub struct Inferred {
    pub constraints: Constraints,
    pub sites: Sites,
    /// The type of the result at a call.
    pub output: TokenStream,
}

/// What an expression gives.
#[derive(Clone)]
enum Shape<'a> {
    /// A number of this type.
    Number(TokenStream),
    Table(TokenStream),
    Tuple(Vec<Shape<'a>>),
    /// An array, an iterator or an option.
    Many(Box<Shape<'a>>),
    /// A closure, with the variables that it sees.
    Closure(&'a ExprClosure, Scope),
    /// A flag, a category or a `const`: whatever it is, it has no unit.
    Unitless,
    /// No value, or none yet.
    Nothing,
}

/// The position of each visible variable.
type Scope = HashMap<String, usize>;

struct Inference<'a> {
    registry: &'a Registry,
    helper: &'a Ident,
    constraints: Constraints,
    sites: Sites,
    variables: Vec<Shape<'a>>,
    scope: Scope,
    returned: Shape<'a>,
    /// The label of each enclosing loop or block, whether it is a loop, and what `break` gave it.
    breaks: Vec<(Option<&'a Lifetime>, bool, Shape<'a>)>,
    assignments: usize,
}

pub fn infer(
    block: &Block,
    helper: &Ident,
    arguments: &[Argument],
    types: &[Ident],
    registry: &Registry,
) -> Result<Inferred> {
    let mut inference = Inference {
        registry,
        helper,
        constraints: Constraints::default(),
        sites: Sites::default(),
        variables: Vec::new(),
        scope: Scope::new(),
        returned: Shape::Nothing,
        breaks: Vec::new(),
        assignments: 0,
    };
    for (argument, at_call) in arguments.iter().zip(types) {
        let at_call = at_call.to_token_stream();
        let shape = match argument.declared() {
            Declared::Float => inference.number(&quote!(ToFloat), &[at_call]),
            Declared::Whole => inference.number(&quote!(Read), &[at_call]),
            Declared::Table(_) => Shape::Table(at_call),
            Declared::Flag | Declared::Category(_) => Shape::Unitless,
        };
        inference.declare(&argument.name, shape);
    }
    let last = inference.block(block)?;
    let returned = std::mem::replace(&mut inference.returned, Shape::Nothing);
    let output = inference.join(returned, last).term();
    Ok(Inferred { constraints: inference.constraints, sites: inference.sites, output })
}

fn unsupported(code: impl ToTokens) -> Error {
    let message = "the units of this cannot be inferred in a `#[unit_function]`; write it with `if`, `match`, `for` and arithmetic";
    Error::new_spanned(code, message)
}

impl<'a> Shape<'a> {
    /// The type that stands for it in a constraint.
    fn term(&self) -> TokenStream {
        match self {
            Self::Number(term) | Self::Table(term) => term.clone(),
            _ => quote!(i64),
        }
    }

    fn many(self) -> Self {
        Self::Many(Box::new(self))
    }

    fn element(self) -> Self {
        match self {
            Self::Many(element) => *element,
            _ => Self::Unitless,
        }
    }

    fn part(&self, position: usize) -> Self {
        match self {
            Self::Tuple(parts) => parts.get(position).cloned().unwrap_or(Self::Unitless),
            _ => Self::Unitless,
        }
    }
}

impl<'a> Inference<'a> {
    fn number(&mut self, marker: &TokenStream, operands: &[TokenStream]) -> Shape<'a> {
        Shape::Number(self.constraints.operation(marker, operands))
    }

    fn declare(&mut self, name: &Ident, shape: Shape<'a>) {
        self.scope.insert(text_of(name), self.variables.len());
        self.variables.push(shape);
    }

    fn scoped<T>(&mut self, walk: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.scope.clone();
        let outcome = walk(self);
        self.scope = outer;
        outcome
    }

    fn join(&mut self, earlier: Shape<'a>, later: Shape<'a>) -> Shape<'a> {
        self.merge(earlier, later, &|constraints, terms| {
            constraints.operation(&quote!(Merged<__u::Join<__u::branch::Words>>), terms)
        })
    }

    /// Applies a rule for two numbers to two shapes, part by part.
    fn merge(
        &mut self,
        a: Shape<'a>,
        b: Shape<'a>,
        rule: &dyn Fn(&mut Constraints, &[TokenStream]) -> TokenStream,
    ) -> Shape<'a> {
        match (a, b) {
            (Shape::Nothing, only) | (only, Shape::Nothing) => only,
            (Shape::Unitless, Shape::Unitless) => Shape::Unitless,
            (a @ (Shape::Tuple(_) | Shape::Unitless), b @ Shape::Tuple(_))
            | (a @ Shape::Tuple(_), b @ Shape::Unitless) => {
                let count = |shape: &Shape<'_>| {
                    if let Shape::Tuple(parts) = shape { parts.len() } else { 0 }
                };
                Shape::Tuple(
                    (0..count(&a).max(count(&b)))
                        .map(|at| self.merge(a.part(at), b.part(at), rule))
                        .collect(),
                )
            }
            (a @ Shape::Many(_), b) | (a, b @ Shape::Many(_)) => {
                self.merge(a.element(), b.element(), rule).many()
            }
            (a @ Shape::Table(_), b) => {
                Shape::Table(rule(&mut self.constraints, &[a.term(), b.term()]))
            }
            (a, b) => Shape::Number(rule(&mut self.constraints, &[a.term(), b.term()])),
        }
    }

    fn bind(&mut self, pattern: &'a Pat, shape: Shape<'a>) -> Result<()> {
        let has_rest = |parts: &syn::punctuated::Punctuated<Pat, _>| {
            parts.iter().any(|part| matches!(part, Pat::Rest(_)))
        };
        match pattern {
            Pat::Ident(name) if text_of(&name.ident).starts_with(char::is_uppercase) => {}
            Pat::Ident(name) => {
                name.subpat.iter().try_for_each(|(_, inner)| self.bind(inner, shape.clone()))?;
                self.declare(&name.ident, shape);
            }
            Pat::Guard(guarded) => {
                self.bind(&guarded.pat, shape)?;
                self.expr(&guarded.guard)?;
            }
            Pat::Tuple(tuple) if !has_rest(&tuple.elems) => {
                tuple
                    .elems
                    .iter()
                    .enumerate()
                    .try_for_each(|(at, part)| self.bind(part, shape.part(at)))?;
            }
            Pat::TupleStruct(syn::PatTupleStruct { elems, .. })
            | Pat::Slice(syn::PatSlice { elems, .. }) => {
                elems.iter().try_for_each(|part| self.bind(part, shape.clone().element()))?;
            }
            Pat::Or(either)
                if matches!(shape, Shape::Number(_) | Shape::Unitless) || !binds(pattern) =>
            {
                either.cases.iter().try_for_each(|case| self.bind(case, shape.clone()))?;
            }
            Pat::Paren(syn::PatParen { pat, .. })
            | Pat::Reference(syn::PatReference { pat, .. })
            | Pat::Type(syn::PatType { pat, .. }) => {
                self.bind(pat, shape)?;
            }
            _ if binds(pattern) => return Err(unsupported(pattern)),
            _ => {}
        }
        Ok(())
    }

    fn block(&mut self, block: &'a Block) -> Result<Shape<'a>> {
        self.scoped(|this| {
            let mut value = Shape::Nothing;
            for statement in &block.stmts {
                value = match statement {
                    Stmt::Expr(expr, None) => this.expr(expr)?,
                    Stmt::Expr(expr, Some(_)) => this.expr(expr).map(|_| Shape::Nothing)?,
                    Stmt::Local(local) => {
                        let start =
                            local.init.as_ref().map(|init| this.expr(&init.expr)).transpose()?;
                        local
                            .init
                            .iter()
                            .filter_map(|init| init.diverge.as_ref())
                            .try_for_each(|(_, otherwise)| this.expr(otherwise).map(drop))?;
                        this.bind(&local.pat, start.unwrap_or(Shape::Nothing))
                            .map(|()| Shape::Nothing)?
                    }
                    Stmt::Item(item @ (syn::Item::Fn(_) | syn::Item::Use(_))) => {
                        return Err(unsupported(item));
                    }
                    Stmt::Item(_) | Stmt::Macro(_) => Shape::Nothing,
                };
            }
            Ok(value)
        })
    }

    /// Walks code that may run many times, until a unit can have passed through all its assignments.
    fn repeatedly(&mut self, walk: impl Fn(&mut Self) -> Result<Shape<'a>>) -> Result<Shape<'a>> {
        let before = self.assignments;
        let mut shape = self.scoped(&walk)?;
        let assignments = self.assignments - before;
        for _ in 0..assignments {
            shape = self.scoped(&walk)?;
        }
        self.assignments = before + assignments;
        Ok(shape)
    }

    fn breakable(
        &mut self,
        label: Option<&'a syn::Label>,
        is_loop: bool,
        walk: impl Fn(&mut Self) -> Result<Shape<'a>>,
    ) -> Result<Shape<'a>> {
        self.breaks.push((label.map(|label| &label.name), is_loop, Shape::Nothing));
        let last =
            if is_loop { self.repeatedly(walk).map(|_| Shape::Nothing)? } else { walk(self)? };
        let broken = self.breaks.pop().map_or(Shape::Nothing, |target| target.2);
        Ok(self.join(broken, last))
    }

    fn joined(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) -> Result<Shape<'a>> {
        exprs.into_iter().try_fold(Shape::Nothing, |so_far, expr| {
            self.expr(expr).map(|shape| self.join(so_far, shape))
        })
    }

    fn expr(&mut self, expr: &'a Expr) -> Result<Shape<'a>> {
        let expr = peeled(expr);
        if let Some(operation) = Operation::of(expr, self.registry)? {
            return self.operation(expr, &operation);
        }
        Ok(match expr {
            Expr::Lit(written) => {
                literal(&written.lit).map_or(Shape::Unitless, |(term, _)| Shape::Number(term))
            }
            Expr::Path(_) => match as_ident(expr).map(text_of) {
                Some(name) if name == "None" => Shape::Nothing.many(),
                name => name
                    .and_then(|name| self.scope.get(&name))
                    .map_or(Shape::Unitless, |&at| self.variables[at].clone()),
            },
            Expr::Reference(reference) if reference.mutability.is_none() => {
                self.expr(&reference.expr)?
            }
            Expr::Unary(unary) => self.expr(&unary.expr)?,
            Expr::Binary(binary) if matches!(binary.op, syn::BinOp::And(_) | syn::BinOp::Or(_)) => {
                self.expr(&binary.left)?;
                self.expr(&binary.right).map(|_| Shape::Unitless)?
            }
            Expr::Tuple(tuple) => {
                Shape::Tuple(tuple.elems.iter().map(|part| self.expr(part)).collect::<Result<_>>()?)
            }
            Expr::Array(array) => self.joined(&array.elems)?.many(),
            Expr::Repeat(repeat) => self.expr(&repeat.expr)?.many(),
            Expr::Range(range) => self
                .joined(range.start.iter().chain(&range.end).map(|end| &**end))
                .map(|_| Shape::Unitless.many())?,
            Expr::Index(index) if !matches!(*index.index, Expr::Range(_)) => {
                self.expr(&index.index)?;
                self.expr(&index.expr)?.element()
            }
            Expr::Field(field) => match &field.member {
                Member::Unnamed(position) => self.expr(&field.base)?.part(position.index as usize),
                Member::Named(_) => self.expr(&field.base).map(|_| Shape::Unitless)?,
            },
            Expr::Closure(closure) => Shape::Closure(closure, self.scope.clone()),
            Expr::Call(call) => self.call(expr, call)?,
            Expr::MethodCall(call) => self.method(call)?,
            Expr::Assign(assign) => {
                self.expr(&assign.right).and_then(|value| self.assign(&assign.left, value))?
            }
            Expr::Let(binding) => self
                .expr(&binding.expr)
                .and_then(|value| self.bind(&binding.pat, value))
                .map(|()| Shape::Unitless)?,
            Expr::Const(_) => Shape::Unitless,
            Expr::Macro(_) | Expr::Continue(_) => Shape::Nothing,
            _ => self.control_flow(expr)?,
        })
    }

    fn control_flow(&mut self, expr: &'a Expr) -> Result<Shape<'a>> {
        match expr {
            Expr::If(choice) => {
                let then = self.scoped(|this| {
                    this.expr(&choice.cond).and_then(|_| this.block(&choice.then_branch))
                })?;
                let otherwise =
                    self.joined(choice.else_branch.iter().map(|(_, otherwise)| &**otherwise))?;
                Ok(self.join(then, otherwise))
            }
            Expr::Match(choice) => {
                let value = self.expr(&choice.expr)?;
                choice.arms.iter().try_fold(Shape::Nothing, |so_far, arm| {
                    let shape = self.scoped(|this| {
                        this.bind(&arm.pat, value.clone()).and_then(|()| this.expr(&arm.body))
                    })?;
                    Ok(self.join(so_far, shape))
                })
            }
            Expr::Block(block) => {
                self.breakable(block.label.as_ref(), false, |this| this.block(&block.block))
            }
            Expr::Loop(repeated) => {
                self.breakable(repeated.label.as_ref(), true, |this| this.block(&repeated.body))
            }
            Expr::While(repeated) => self.breakable(repeated.label.as_ref(), true, |this| {
                this.expr(&repeated.cond).and_then(|_| this.block(&repeated.body))
            }),
            Expr::ForLoop(each) => {
                let item = self.expr(&each.expr)?.element();
                self.breakable(each.label.as_ref(), true, |this| {
                    this.bind(&each.pat, item.clone()).and_then(|()| this.block(&each.body))
                })
            }
            Expr::Return(jump) => {
                let value = self.joined(jump.expr.as_deref())?;
                self.returned = self.join(self.returned.clone(), value);
                Ok(Shape::Nothing)
            }
            Expr::Break(jump) => {
                let value = self.joined(jump.expr.as_deref())?;
                let label = jump.label.as_ref();
                if let Some(at) = self
                    .breaks
                    .iter()
                    .rposition(|target| if label.is_some() { target.0 == label } else { target.1 })
                {
                    self.breaks[at].2 = self.join(self.breaks[at].2.clone(), value);
                }
                Ok(Shape::Nothing)
            }
            _ => Err(unsupported(expr)),
        }
    }

    fn operation(&mut self, expr: &'a Expr, operation: &Operation) -> Result<Shape<'a>> {
        let shapes: Vec<_> = parts(expr)
            .into_iter()
            .take(operation.arity)
            .map(|part| self.expr(part))
            .collect::<Result<_>>()?;
        let marker = &operation.marker;
        match marker.to_string().as_str() {
            "SumOf" => return Ok(self.number(&quote!(Abs), &[shapes[0].clone().element().term()])),
            "Strip" => return self.stripped(&shapes[0]).ok_or_else(|| unsupported(expr)),
            "Truth" => return Ok(Shape::Unitless),
            "PartialOrder" => return Err(unsupported(expr)),
            _ => {}
        }
        let terms: Vec<_> = shapes.iter().map(Shape::term).collect();
        if operation.needs != Needs::Nothing {
            let is_table = |at: usize| operation.needs == Needs::Table && at == 0;
            terms
                .iter()
                .enumerate()
                .filter(|(at, _)| !is_table(*at))
                .for_each(|(_, term)| self.constraints.remake(term));
            self.sites.record(
                expr,
                Site(
                    terms
                        .iter()
                        .enumerate()
                        .map(|(at, term)| (term.clone(), is_table(at)))
                        .collect(),
                ),
            );
        }
        let output = self.number(marker, &terms);
        Ok(if operation.gives_number() { output } else { Shape::Unitless })
    }

    fn stripped(&mut self, shape: &Shape<'a>) -> Option<Shape<'a>> {
        match shape {
            Shape::Tuple(parts) => {
                parts.iter().try_for_each(|part| self.stripped(part).map(drop))?
            }
            Shape::Many(element) => drop(self.stripped(element)?),
            Shape::Number(term) => {
                drop(self.constraints.operation(&quote!(Strip), std::slice::from_ref(term)))
            }
            Shape::Unitless | Shape::Nothing => {}
            Shape::Table(_) | Shape::Closure(..) => return None,
        }
        Some(Shape::Unitless)
    }

    fn assign(&mut self, place: &'a Expr, value: Shape<'a>) -> Result<Shape<'a>> {
        let at = root(place)
            .and_then(|name| self.scope.get(&text_of(name)))
            .copied()
            .ok_or_else(|| unsupported(place))?;
        let value = match peeled(place) {
            Expr::Path(_) => value,
            Expr::Index(index) if as_ident(&index.expr).is_some() => {
                self.expr(&index.index).map(|_| value.many())?
            }
            _ => return Err(unsupported(place)),
        };
        self.assignments += 1;
        self.variables[at] =
            self.merge(self.variables[at].clone(), value, &|constraints, terms| {
                let widened = constraints.operation(&quote!(Merged<__u::Widen>), terms);
                constraints.operation(&quote!(Merged<__u::Assign>), &[widened, terms[1].clone()])
            });
        Ok(Shape::Nothing)
    }

    fn call(&mut self, expr: &'a Expr, call: &'a ExprCall) -> Result<Shape<'a>> {
        let function = self.expr(&call.func)?;
        let arguments: Vec<_> =
            call.args.iter().map(|argument| self.expr(argument)).collect::<Result<_>>()?;
        if let Shape::Closure(..) = function {
            return self.invoke(&function, arguments, &call.func);
        }
        if is_wrapper(&call.func) {
            return Ok(arguments.into_iter().next().unwrap_or(Shape::Nothing).many());
        }
        let Expr::Path(callee) = peeled(&call.func) else { return Err(unsupported(call)) };
        if callee.path.is_ident(self.helper) {
            return Err(Error::new_spanned(
                callee,
                "a `#[unit_function]` cannot call itself; use a loop",
            ));
        }
        if arguments
            .iter()
            .any(|shape| matches!(shape, Shape::Tuple(_) | Shape::Many(_) | Shape::Closure(..)))
        {
            return Err(unsupported(&call.args));
        }
        let terms: Vec<_> = arguments.iter().map(Shape::term).collect();
        self.sites.record(
            expr,
            Site(
                arguments
                    .iter()
                    .map(|shape| (shape.term(), matches!(shape, Shape::Table(_))))
                    .collect(),
            ),
        );
        Ok(Shape::Number(self.constraints.call(&callee.path, &terms)))
    }

    fn invoke(
        &mut self,
        function: &Shape<'a>,
        arguments: Vec<Shape<'a>>,
        written: impl ToTokens,
    ) -> Result<Shape<'a>> {
        let Shape::Closure(closure, captured) = function else { return Err(unsupported(written)) };
        let outer = std::mem::replace(&mut self.returned, Shape::Nothing);
        let last = self.scoped(|this| {
            this.scope = captured.clone();
            closure
                .inputs
                .iter()
                .zip(arguments)
                .try_for_each(|(parameter, shape)| this.bind(parameter, shape))?;
            this.expr(&closure.body)
        })?;
        let returned = std::mem::replace(&mut self.returned, outer);
        Ok(self.join(returned, last))
    }

    fn method(&mut self, call: &'a ExprMethodCall) -> Result<Shape<'a>> {
        let receiver = self.expr(&call.receiver)?;
        let mut arguments: Vec<_> =
            call.args.iter().map(|argument| self.expr(argument)).collect::<Result<_>>()?;
        let name = call.method.to_string();
        let mut for_each = |this: &mut Self| {
            let step = arguments.pop().unwrap_or(Shape::Nothing);
            this.repeatedly(|this| {
                this.invoke(&step, vec![receiver.clone().element()], &call.method)
            })
        };
        Ok(match name.as_str() {
            "map" => for_each(self)?.many(),
            "filter" | "find" | "take_while" | "skip_while" => for_each(self).map(|_| receiver)?,
            "any" | "all" | "for_each" => for_each(self).map(|_| Shape::Unitless)?,
            "enumerate" => Shape::Tuple(vec![Shape::Unitless, receiver.element()]).many(),
            "zip" => Shape::Tuple(vec![
                receiver.element(),
                arguments.pop().unwrap_or(Shape::Nothing).element(),
            ])
            .many(),
            "len" | "count" | "is_empty" | "is_some" | "is_none" => Shape::Unitless,
            "unwrap" | "expect" => receiver.element(),
            _ if keeps_elements(&name) => receiver,
            _ if crate::body::methods::carries_amounts(&name) => {
                return Err(unsupported(&call.method));
            }
            // Any other method sees bare numbers.
            _ => self
                .stripped(&Shape::Tuple([receiver].into_iter().chain(arguments).collect()))
                .ok_or_else(|| unsupported(call))?,
        })
    }
}

/// Whether a pattern gives a name to something.
fn binds(pattern: &Pat) -> bool {
    let mut names = crate::body::BoundNames::default();
    syn::visit::Visit::visit_pat(&mut names, pattern);
    names.0.iter().any(|name| !name.starts_with(char::is_uppercase))
}
