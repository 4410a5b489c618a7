//! The methods that mean something of their own only on a table: `threshold`, `rate`, `contains`.
//!
//! An author's own types, arrays and ranges may have methods of these names. So the calls on tables
//! get names that nobody else has, and all others are left alone.

use std::collections::BTreeSet;

use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Ident, Local, Pat};

use super::exits::tail;
use crate::parse::argument::Argument;
use crate::syntax::{as_ident, peeled, text_of};

/// The methods that are look-ups wherever they stand.
pub const LOOK_UPS: [&str; 4] = ["at", "at_clamped", "slope_at", "apply"];

/// The methods that are look-ups only on a table, as authors write them.
pub const METHODS: [&str; 3] = ["threshold", "rate", "contains"];

/// Whether a method is a look-up, once [`mark_methods`] has run.
pub fn is_look_up(method: &str) -> bool {
    method.strip_prefix("__").map_or_else(|| LOOK_UPS.contains(&method), |it| METHODS.contains(&it))
}

/// Turns `scale.rate(1)` into `scale.__rate(1)`.
pub fn mark_methods(block: &mut Block, arguments: &[Argument]) {
    let is_table = |argument: &&Argument| argument.declared().may_be_table();
    let names: BTreeSet<_> =
        arguments.iter().filter(is_table).map(|it| text_of(&it.name)).collect();
    if !names.is_empty() {
        Tables(names).visit_block_mut(block);
    }
}

/// The arguments and variables that hold a table.
struct Tables(BTreeSet<String>);

impl Tables {
    fn is_table(&self, expr: &Expr) -> bool {
        let ends_in_table = |block| tail(block).is_some_and(|last| self.is_table(last));
        match peeled(expr) {
            Expr::If(choice) => ends_in_table(&choice.then_branch),
            Expr::Match(choice) => choice.arms.iter().any(|arm| self.is_table(&arm.body)),
            Expr::Block(block) => ends_in_table(&block.block),
            other => as_ident(other).is_some_and(|name| self.0.contains(&text_of(name))),
        }
    }
}

impl VisitMut for Tables {
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_block_mut(&mut self, block: &mut Block) {
        let outside = self.0.clone();
        visit_mut::visit_block_mut(self, block);
        self.0 = outside;
    }

    fn visit_local_mut(&mut self, local: &mut Local) {
        visit_mut::visit_local_mut(self, local);
        let pattern = if let Pat::Type(typed) = &local.pat { &typed.pat } else { &local.pat };
        let Pat::Ident(binding) = pattern else { return };
        if local.init.as_ref().is_some_and(|init| self.is_table(&init.expr)) {
            self.0.insert(text_of(&binding.ident));
        } else {
            self.0.remove(&text_of(&binding.ident));
        }
    }

    fn visit_expr_method_call_mut(&mut self, call: &mut syn::ExprMethodCall) {
        visit_mut::visit_expr_method_call_mut(self, call);
        if call.args.len() == 1
            && METHODS.iter().any(|name| call.method == name)
            && self.is_table(&call.receiver)
        {
            call.method = Ident::new(&format!("__{}", call.method), call.method.span());
        }
    }
}
