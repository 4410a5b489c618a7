//! Walks a helper's body with types in place of values, and collects a constraint for each operation.

mod bindings;
mod calls;
mod control_flow;
mod shape;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Block, Error, Expr, Ident, Lifetime, Member, Result, Stmt};

use self::shape::{Scope, Shape};
use super::Helper;
use super::constraints::Constraints;
use super::sites::Sites;
use super::types::HelperType;
use crate::body::operations::{Operation, literal};
use crate::registry::Registry;
use crate::syntax::{as_ident, code, peeled, text_of};

pub struct Inferred {
    pub constraints: Constraints,
    pub sites: Sites,
    /// The type of each single value in the result at a call.
    pub outputs: Vec<TokenStream>,
}

struct Inference<'a> {
    registry: &'a Registry,
    helper: &'a Ident,
    /// Whether the code stands inside `unsafe_unit`.
    is_waived: bool,
    constraints: Constraints,
    sites: Sites,
    variables: Vec<Shape<'a>>,
    scope: Scope,
    returned: Shape<'a>,
    /// The label of each enclosing loop or block, whether it is a loop, and what `break` gave it.
    breaks: Vec<(Option<&'a Lifetime>, bool, Shape<'a>)>,
    assignments: usize,
    /// Whether the signature has a `Date`. Otherwise a method like `.year()` is a category's own.
    has_days: bool,
}

pub fn infer(block: &Block, helper: &Helper<'_>, registry: &Registry) -> Result<Inferred> {
    let mut inference = Inference {
        registry,
        helper: helper.item.ident(),
        is_waived: false,
        constraints: Constraints::default(),
        sites: Sites::default(),
        variables: Vec::new(),
        scope: Scope::new(),
        returned: Shape::Nothing,
        breaks: Vec::new(),
        assignments: 0,
        has_days: helper.declared.iter().chain([helper.result]).any(HelperType::may_be_day),
    };
    for ((argument, declared), at_call) in
        helper.arguments.iter().zip(helper.declared).zip(helper.types)
    {
        let shape = inference.argument(declared, Shape::Number(at_call.to_token_stream()));
        inference.declare(&argument.name, shape);
    }
    let last = inference.block(block)?;
    let returned = std::mem::replace(&mut inference.returned, Shape::Nothing);
    let result = inference.join(returned, last);
    let outputs = inference.singles(helper.result, result);
    Ok(Inferred { constraints: inference.constraints, sites: inference.sites, outputs })
}

fn unsupported(code: impl ToTokens) -> Error {
    let message = "the units of this cannot be inferred in a `#[unit_function]`; write it with `if`, `match`, `for` and arithmetic";
    Error::new_spanned(code, message)
}

impl<'a> Inference<'a> {
    fn number(&mut self, marker: &impl quote::ToTokens, operands: &[TokenStream]) -> Shape<'a> {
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

    fn expr(&mut self, expr: &'a Expr) -> Result<Shape<'a>> {
        let expr = peeled(expr);
        if let Some(operation) = Operation::of(expr, self.registry)? {
            return self.operation(expr, &operation);
        }
        Ok(match expr {
            Expr::Lit(written) => {
                literal(&written.lit).map_or(Shape::Unitless, |(term, _)| Shape::Number(code(term)))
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
            Expr::Index(index) => {
                self.expr(&index.index)?;
                let array = self.expr(&index.expr)?;
                if matches!(peeled(&index.index), Expr::Range(_)) {
                    array
                } else {
                    self.element(array)
                }
            }
            Expr::Field(field) => match &field.member {
                Member::Unnamed(position) => {
                    let tuple = self.expr(&field.base)?;
                    self.part(&tuple, position.index as usize)
                }
                Member::Named(_) => self.expr(&field.base).map(|_| Shape::Unitless)?,
            },
            Expr::Closure(closure) => Shape::Closure(closure, self.scope.clone()),
            Expr::Call(call) => self.call(expr, call)?,
            Expr::MethodCall(call) if call.method == "__watch" => self.expr(&call.receiver)?,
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
}
