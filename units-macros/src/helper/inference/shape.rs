//! What an expression gives, with a type in place of each number.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;
use syn::ExprClosure;

use super::Inference;
use crate::helper::constraints::Constraints;

/// What an expression gives.
#[derive(Clone)]
pub enum Shape<'a> {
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
pub type Scope = HashMap<String, usize>;

impl<'a> Shape<'a> {
    /// The type that stands for it in a constraint.
    pub(super) fn term(&self) -> TokenStream {
        match self {
            Self::Number(term) | Self::Table(term) => term.clone(),
            _ => quote!(i64),
        }
    }

    pub(super) fn many(self) -> Self {
        Self::Many(Box::new(self))
    }

    pub(super) fn element(self) -> Self {
        match self {
            Self::Many(element) => *element,
            _ => Self::Unitless,
        }
    }

    pub(super) fn part(&self, position: usize) -> Self {
        match self {
            Self::Tuple(parts) => parts.get(position).cloned().unwrap_or(Self::Unitless),
            _ => Self::Unitless,
        }
    }
}

impl<'a> Inference<'a> {
    pub(super) fn join(&mut self, earlier: Shape<'a>, later: Shape<'a>) -> Shape<'a> {
        self.merge(earlier, later, &|constraints, terms| {
            constraints.operation(&quote!(Merged<__u::Join<__u::branch::Words>>), terms)
        })
    }

    /// Applies a rule for two numbers to two shapes, part by part.
    pub(super) fn merge(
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
}
