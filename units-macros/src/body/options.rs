//! Variables that start as `None`.
//!
//! Such a variable takes its unit from what is stored later, but until then rustc needs some type for
//! the value that is not there. So the `None` gets a number that fits every unit, and the variable is
//! then treated like one that starts at zero.

use syn::visit::{self, Visit};
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Expr, Ident, Pat, Stmt, Type, parse_quote};

use super::calls::is_wrapper;
use super::exits::is_none;
use crate::parse::argument::Argument;
use crate::syntax::{as_ident, content_of, is_arithmetic_operator, literal_value, peeled};

pub fn give_types(block: &mut Block, arguments: &[Argument]) {
    Options(arguments).visit_block_mut(block);
}

/// A value of a type that holds numbers, which is never used.
fn stand_in(written: &Type) -> Option<Expr> {
    match written {
        Type::Path(path) if path.path.is_ident("f64") => Some(parse_quote!(0.0.__in_any_unit())),
        Type::Path(path) if path.path.is_ident("i64") => Some(parse_quote!(0.__in_any_unit())),
        Type::Tuple(tuple) if tuple.elems.iter().any(|part| stand_in(part).is_some()) => {
            let parts = tuple
                .elems
                .iter()
                .map(|part| stand_in(part).unwrap_or_else(|| parse_quote!(None::<#part>.unwrap())));
            Some(parse_quote!((#(#parts,)*)))
        }
        _ => None,
    }
}

struct Options<'a>(&'a [Argument]);

impl VisitMut for Options<'_> {
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_block_mut(&mut self, block: &mut Block) {
        for position in 0..block.stmts.len() {
            let [Stmt::Local(local), later @ ..] = &mut block.stmts[position..] else { continue };
            let Some(start) = local.init.as_mut().map(|init| &mut *init.expr) else { continue };
            let is_some = matches!(start, Expr::Call(call) if is_wrapper(&call.func));
            if !is_none(start) && !is_some {
                continue;
            }
            let value = match &local.pat {
                Pat::Type(typed) => content_of("Option", &typed.ty).and_then(stand_in),
                Pat::Ident(name) if !is_some && holds_number(&name.ident, later, self.0) => {
                    stand_in(&parse_quote!(i64))
                }
                _ => None,
            };
            let Some(value) = value else { continue };
            if !is_some {
                *start = parse_quote!(if false { Some(#value) } else { None });
            }
            if let Pat::Type(typed) = &local.pat {
                local.pat = (*typed.pat).clone();
            }
        }
        visit_mut::visit_block_mut(self, block);
    }
}

/// Whether the assignments to a variable without a type show that it holds a number.
fn holds_number(variable: &Ident, later: &[Stmt], arguments: &[Argument]) -> bool {
    let mut stores = Stores { variable, arguments, is_inside: false, found: Found::default() };
    later.iter().for_each(|statement| stores.visit_stmt(statement));
    let Found { number, other, itself, comparison } = stores.found;
    !other && (number || (itself && comparison))
}

/// What stands on the right of a variable's assignments.
#[derive(Default)]
struct Found {
    /// `Some` of a number.
    number: bool,
    /// `Some` of a tuple or an array.
    other: bool,
    itself: bool,
    /// `<`, `>` or the like.
    comparison: bool,
}

struct Stores<'a> {
    variable: &'a Ident,
    arguments: &'a [Argument],
    is_inside: bool,
    found: Found,
}

/// Whether an expression is, by its looks, a number.
pub fn is_number(expr: &Expr, arguments: &[Argument]) -> bool {
    match peeled(expr) {
        Expr::Binary(binary) => is_arithmetic_operator(binary.op),
        Expr::MethodCall(call) if call.method == "min" || call.method == "max" => {
            !call.args.is_empty()
        }
        Expr::Path(_) => arguments.iter().any(|argument| {
            Some(&argument.name) == as_ident(expr) && argument.declared().is_number()
        }),
        other => literal_value(other).is_some(),
    }
}

impl Visit<'_> for Stores<'_> {
    fn visit_item(&mut self, _: &syn::Item) {}

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Assign(assign) if as_ident(&assign.left) == Some(self.variable) => {
                self.is_inside = true;
                self.visit_expr(&assign.right);
                self.is_inside = false;
                return;
            }
            _ if !self.is_inside => {}
            Expr::Call(call) if is_wrapper(&call.func) => {
                let is_compound =
                    |content| matches!(peeled(content), Expr::Tuple(_) | Expr::Array(_));
                self.found.number |=
                    call.args.iter().any(|content| is_number(content, self.arguments));
                self.found.other |= call.args.iter().any(is_compound);
            }
            Expr::Binary(binary) => {
                self.found.comparison |=
                    matches!(binary.op, BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_));
            }
            Expr::MethodCall(_) => self.found.comparison |= is_number(expr, self.arguments),
            _ => self.found.itself |= as_ident(expr) == Some(self.variable),
        }
        visit::visit_expr(self, expr);
    }
}
