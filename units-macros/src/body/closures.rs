//! Closures. Rust gives each one a single type for its parameters, but an author sees only `f64`.

use quote::format_ident;
use syn::spanned::Spanned;
use syn::visit::Visit;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ExprClosure, ExprMethodCall, Ident, Pat, ReturnType, Stmt, parse_quote};

use super::annotations::annotate;
use super::guard::BoundNames;
use super::methods::closure_arity;
use crate::syntax::{as_ident, take, text_of};

/// Writes `.map(f)` as `.map(|x| f(x))`, so that the call is checked like any other.
pub fn name_as_closure(call: &mut ExprMethodCall) {
    let Some(arity) = closure_arity(&call.method.to_string()) else { return };
    let Some(function) = call.args.last_mut().filter(|last| !matches!(last, Expr::Closure(_)))
    else {
        return;
    };
    let span = function.span();
    let parameters: Vec<_> =
        (0..arity).map(|position| format_ident!("__item{position}", span = span)).collect();
    let mut inner = syn::ExprCall {
        attrs: Vec::new(),
        func: Box::new(take(function)),
        paren_token: syn::token::Paren(span),
        args: syn::punctuated::Punctuated::new(),
    };
    inner.args.extend(parameters.iter().map(|parameter| -> Expr { parse_quote!(#parameter) }));
    *function = parse_quote!(|#(#parameters),*| #inner);
}

/// Moves the types of the parameters into `let` statements, and that of the result onto the body.
pub fn move_annotations(closure: &mut ExprClosure) {
    let mut bindings = Vec::<Stmt>::new();
    for (position, parameter) in closure.inputs.iter_mut().enumerate() {
        if let Pat::Type(typed) = parameter {
            let name = format_ident!("__parameter{position}", span = typed.pat.span());
            bindings.push(parse_quote!(let #typed = #name;));
            *parameter = parse_quote!(#name);
        }
    }
    if let ReturnType::Type(_, result) = std::mem::replace(&mut closure.output, ReturnType::Default)
    {
        annotate(&mut closure.body, &result);
    }
    if !bindings.is_empty() {
        let body = &closure.body;
        *closure.body = parse_quote!({ #(#bindings)* #body });
    }
}

/// Gives each use of a `let` closure its own copy, so that one closure serves several units.
pub fn copy_for_each_call(block: &mut Block) {
    // From the last to the first, so that the copies of a closure's callers are counted too.
    for position in (0..block.stmts.len()).rev() {
        let Some(name) = copyable(&block.stmts[position]).cloned() else { continue };
        let later = &mut block.stmts[position + 1..];
        let mut rebound = BoundNames::default();
        later.iter().for_each(|statement| rebound.visit_stmt(statement));
        if rebound.0.contains(&text_of(&name)) {
            continue;
        }
        let mut uses = Uses { name: &name, copies: Vec::new(), count: 0 };
        later.iter_mut().for_each(|statement| uses.visit_stmt_mut(statement));
        if uses.count == 0
            && let Stmt::Local(syn::Local { init: Some(init), .. }) = &mut block.stmts[position]
        {
            // No call gives its parameters a type. rustc still warns that it is unused.
            *init.expr = parse_quote!(|| ());
        }
        for copy in uses.copies {
            let mut statement = block.stmts[position].clone();
            if let Stmt::Local(local) = &mut statement {
                local.pat = parse_quote!(#copy);
            }
            block.stmts.insert(position + 1, statement);
        }
    }
}

fn copyable(statement: &Stmt) -> Option<&Ident> {
    let Stmt::Local(local) = statement else { return None };
    let (Pat::Ident(name), Expr::Closure(closure)) = (&local.pat, &*local.init.as_ref()?.expr)
    else {
        return None;
    };
    // Two copies of a closure that changes a variable would both borrow it.
    (name.mutability.is_none() && !closure.inputs.is_empty()).then_some(&name.ident)
}

/// Renames every use of a name but the first.
struct Uses<'a> {
    name: &'a Ident,
    copies: Vec<Ident>,
    count: usize,
}

impl VisitMut for Uses<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let Some(used) = as_ident(expr).filter(|used| *used == self.name) else {
            return visit_mut::visit_expr_mut(self, expr);
        };
        self.count += 1;
        if self.count > 1 {
            let copy = format_ident!("__{}{}", self.name, self.count, span = used.span());
            *expr = parse_quote!(#copy);
            self.copies.push(copy);
        }
    }
}
