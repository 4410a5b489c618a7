//! Bodies that see plain numbers. Only their look-ups are rewritten, since tables stay typed.

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, Ident, parse_quote};

use super::operations::camel_case;
use crate::parse::argument::Argument;
use crate::parse::types::Declared;
use crate::syntax::{as_ident, code};

/// The statements of a function with `verify_units = false`, whose signature is typed.
pub fn of_one_row(block: &Block, arguments: &[Argument], result: &Declared) -> TokenStream {
    let bindings = arguments
        .iter()
        .filter(|argument| argument.declared().is_number())
        .map(|argument| &argument.name);
    let (days, day_types): (Vec<_>, Vec<_>) = (arguments.iter())
        .filter(|argument| argument.declared().may_be_day())
        .map(|argument| (&argument.name, argument.declared()))
        .unzip();
    let body = of_columns(block, arguments);
    let value =
        if result.may_be_day() { quote!(__u::Scalar::number(&__body())) } else { quote!(__body()) };
    // A closure, so that `return` gives a plain number too.
    quote! {
        #(let #bindings = __u::Scalar::number(&#bindings);)*
        #(let #days: #day_types = __u::Recast::recast(#days);)*
        let __body = || -> #result { #body };
        __u::Owned::from_bare(#value)
    }
}

/// The statements of a function whose signature is plain.
pub fn of_columns(block: &Block, arguments: &[Argument]) -> TokenStream {
    let is_table = |argument: &&Argument| argument.declared().may_be_table();
    let mut block = block.clone();
    super::tables::mark_methods(&mut block, arguments);
    LookUps(arguments.iter().filter(is_table).map(|argument| &argument.name).collect())
        .visit_block_mut(&mut block);
    let mutable =
        arguments.iter().filter(|argument| argument.is_mutable).map(|argument| &argument.name);
    let statements = block.stmts;
    quote!(#(let mut #mutable = #mutable;)* #(#statements)*)
}

/// Rewrites what is looked up in the tables with these names.
struct LookUps<'a>(Vec<&'a Ident>);

impl LookUps<'_> {
    fn starts_at_table(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Field(field) => self.starts_at_table(&field.base),
            Expr::MethodCall(call) => is_look_up(call) && self.starts_at_table(&call.receiver),
            _ => as_ident(expr).is_some_and(|name| self.0.contains(&name)),
        }
    }
}

fn is_look_up(call: &syn::ExprMethodCall) -> bool {
    call.args.len() == 1 && super::tables::is_look_up(&call.method.to_string())
}

/// Gives each key in a chain of look-ups its type at once.
fn settle_keys(chain: &mut Expr) {
    if let Expr::MethodCall(call) = chain {
        call.args.iter_mut().for_each(|key| *key = parse_quote!(__u::PlainKey::of(#key).settled()));
        settle_keys(&mut call.receiver);
    }
}

impl VisitMut for LookUps<'_> {
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let starts_at_table = self.starts_at_table(expr);
        if let Expr::Field(field) = expr
            && starts_at_table
        {
            settle_keys(&mut field.base);
        }
        visit_mut::visit_expr_mut(self, expr);
        let found = match expr {
            Expr::Field(_) if starts_at_table => quote!(#expr),
            Expr::MethodCall(call) if !self.0.is_empty() && is_look_up(call) => {
                let (marker, table, key) =
                    (code(&camel_case(&call.method.to_string())), &call.receiver, &call.args);
                let proof = crate::syntax::Extent::of(key).proof();
                quote!(__u::apply::<__u::#marker, _>((#table, __u::infer::<__u::Waive, _>((#key,))), #proof))
            }
            _ => return,
        };
        *expr = Expr::Verbatim(quote!(__u::Scalar::number(&#found)));
    }
}
