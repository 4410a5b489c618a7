//! The places where an expression can get its value: branches, `break` and `return`.

use syn::visit::{self, Visit};
use syn::{BinOp, Block, Expr, Label, Lifetime, Lit, Stmt, UnOp};

use super::macros::{DIVERGING, name_of};
use crate::syntax::{as_ident, is_constant, last_name, peeled};

/// Whether an expression never gives a value.
pub fn diverges(expr: &Expr) -> bool {
    match peeled(expr) {
        Expr::Return(_) | Expr::Break(_) | Expr::Continue(_) => true,
        Expr::Macro(call) => DIVERGING.contains(&name_of(&call.mac).as_str()),
        Expr::Block(_) | Expr::Match(_) | Expr::Loop(_) | Expr::If(_) => Exits::of(expr).count == 0,
        _ => false,
    }
}

/// `None` fits beside any other option, so it takes no part in a join.
pub fn is_none(expr: &Expr) -> bool {
    as_ident(expr).is_some_and(|name| name == "None")
}

/// Whether an expression is, by its looks, true or false.
fn is_flag(expr: &Expr) -> bool {
    match peeled(expr) {
        Expr::Lit(literal) => matches!(literal.lit, Lit::Bool(_)),
        Expr::Binary(binary) => !matches!(
            binary.op,
            BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_) | BinOp::Rem(_)
        ),
        Expr::Unary(unary) => matches!(unary.op, UnOp::Not(_)),
        _ => false,
    }
}

/// Whether an expression is, by its looks, nothing that has a unit. rustc alone checks those.
pub fn has_no_unit(expr: &Expr) -> bool {
    match peeled(expr) {
        Expr::Lit(literal) => !matches!(literal.lit, Lit::Int(_) | Lit::Float(_)),
        Expr::Path(_) => last_name(expr)
            .is_some_and(|name| name.starts_with(char::is_uppercase) && !is_constant(&name)),
        Expr::Tuple(tuple) => tuple.elems.is_empty(),
        Expr::MethodCall(call) => call.method == "to_vec" || call.method == "collect",
        Expr::Call(call) => last_name(&call.func).is_some_and(|name| name == "new"),
        Expr::Assign(_)
        | Expr::Closure(_)
        | Expr::ForLoop(_)
        | Expr::While(_)
        | Expr::Range(_)
        | Expr::Reference(_)
        | Expr::Struct(_) => true,
        _ => is_flag(expr),
    }
}

/// The last expression of a block, which is its value.
pub fn tail(block: &Block) -> Option<&Expr> {
    match block.stmts.last()? {
        Stmt::Expr(expr, None) => Some(expr),
        _ => None,
    }
}

/// A tally of exits.
#[derive(Default)]
pub struct Exits {
    count: usize,
    flags: usize,
    nones: usize,
    one_has_no_unit: bool,
}

impl Exits {
    pub fn of(expr: &Expr) -> Self {
        Self::of_all([expr])
    }

    pub fn of_all<'a>(exprs: impl IntoIterator<Item = &'a Expr>) -> Self {
        let mut exits = Self::default();
        exprs.into_iter().for_each(|expr| exits.add(expr));
        exits
    }

    pub fn of_closure(body: &Expr) -> Self {
        let mut exits = Self::of(body);
        Jumps { exits: &mut exits, target: Target::Closure, inner_loops: 0 }.visit_expr(body);
        exits
    }

    /// Whether there are several values whose units must be joined.
    pub fn need_joining(&self) -> bool {
        self.count - self.nones > 1 && self.flags < self.count && !self.one_has_no_unit
    }

    fn add(&mut self, expr: &Expr) {
        match peeled(expr) {
            Expr::If(choice) => {
                self.add_block(&choice.then_branch);
                self.add_optional(choice.else_branch.as_ref().map(|(_, otherwise)| &**otherwise));
            }
            Expr::Match(choice) => choice.arms.iter().for_each(|arm| self.add(&arm.body)),
            Expr::Loop(repeated) => self.add_breaks(&repeated.body, repeated.label.as_ref(), 0),
            Expr::Block(block) => {
                self.add_block(&block.block);
                if block.label.is_some() {
                    // A bare `break` never leaves a labelled block.
                    self.add_breaks(&block.block, block.label.as_ref(), 1);
                }
            }
            _ if diverges(expr) => {}
            _ if is_none(expr) => (self.count, self.nones) = (self.count + 1, self.nones + 1),
            _ if is_flag(expr) => (self.count, self.flags) = (self.count + 1, self.flags + 1),
            _ => {
                self.count += 1;
                self.one_has_no_unit |= has_no_unit(expr);
            }
        }
    }

    fn add_optional(&mut self, expr: Option<&Expr>) {
        match expr {
            Some(expr) => self.add(expr),
            None => (self.count, self.one_has_no_unit) = (self.count + 1, true),
        }
    }

    fn add_block(&mut self, block: &Block) {
        if !matches!(block.stmts.last(), Some(Stmt::Expr(last, Some(_))) if diverges(last)) {
            self.add_optional(tail(block));
        }
    }

    fn add_breaks(&mut self, body: &Block, label: Option<&Label>, inner_loops: usize) {
        Jumps { exits: self, target: Target::Loop(label.map(|label| &label.name)), inner_loops }
            .visit_block(body);
    }
}

#[derive(Clone, Copy)]
enum Target<'a> {
    Closure,
    Loop(Option<&'a Lifetime>),
}

/// Finds each `return` or `break` that leaves the target.
struct Jumps<'a> {
    exits: &'a mut Exits,
    target: Target<'a>,
    inner_loops: usize,
}

impl Visit<'_> for Jumps<'_> {
    fn visit_item(&mut self, _: &syn::Item) {}

    fn visit_expr(&mut self, expr: &Expr) {
        match (expr, self.target) {
            (Expr::Closure(_), _) => return,
            (Expr::Return(jump), Target::Closure) => self.exits.add_optional(jump.expr.as_deref()),
            (Expr::Break(jump), Target::Loop(label))
                if jump.label.as_ref().map_or(self.inner_loops == 0, |own| Some(own) == label) =>
            {
                self.exits.add_optional(jump.expr.as_deref());
            }
            _ => {}
        }
        let is_loop =
            usize::from(matches!(expr, Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_)));
        self.inner_loops += is_loop;
        visit::visit_expr(self, expr);
        self.inner_loops -= is_loop;
    }
}
