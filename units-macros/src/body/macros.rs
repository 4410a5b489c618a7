//! The macros that a body may use. What any other does with an amount could not be checked.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Block, Error, Expr, ExprCall, Ident, Macro, Pat, Result, Stmt, Token, parse_quote,
    parse_quote_spanned,
};

use super::methods::period_of;
use crate::parse::keys::expressions;
use crate::syntax::{is_arithmetic_operator, last_name, peeled};

/// Macros that end the run. Their arguments only reach the message.
pub const DIVERGING: [&str; 4] = ["panic", "unreachable", "todo", "unimplemented"];

pub fn name_of(call: &Macro) -> String {
    call.path.segments.last().map(|part| part.ident.to_string()).unwrap_or_default()
}

/// Replaces each macro call by plain syntax, apart from the diverging ones.
pub fn open(block: &mut Block) -> Result<()> {
    let mut opener = Opener(Ok(()));
    opener.visit_block_mut(block);
    opener.0
}

struct Opener(Result<()>);

impl VisitMut for Opener {
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        if let Stmt::Macro(call) = statement {
            let expr = syn::ExprMacro { attrs: Vec::new(), mac: call.mac.clone() };
            *statement = Stmt::Expr(Expr::Macro(expr), call.semi_token);
        }
        visit_mut::visit_stmt_mut(self, statement);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Expr::Macro(call) = expr {
            match opened(&call.mac) {
                Ok(plain) => *expr = plain,
                Err(error) if self.0.is_ok() => self.0 = Err(error),
                Err(_) => {}
            }
        }
        visit_mut::visit_expr_mut(self, expr);
    }
}

/// Whether a call is what `dbg!(x)` was opened to: the value, and the text to print before it.
pub fn is_debug(call: &ExprCall) -> bool {
    matches!(&*call.func, Expr::Path(function) if function.path.leading_colon.is_some())
        && last_name(&call.func).is_some_and(|name| name == "dbg")
        && call.args.len() == 2
}

/// `panic!` or the like. Arithmetic in its message is worked out first, where it is checked.
fn diverging(name: &Ident, tokens: &TokenStream) -> Expr {
    let mut parts = expressions(tokens.clone()).unwrap_or_default();
    let mut values = Vec::new();
    for part in parts.iter_mut().filter(|part| is_arithmetic(part)) {
        let name = format_ident!("shown{}", values.len(), span = Span::mixed_site());
        let value = std::mem::replace(part, parse_quote!(#name));
        values.push(quote!(let #name = #value;));
    }
    match values.is_empty() {
        true => parse_quote_spanned!(name.span()=> ::core::#name!(#tokens)),
        false => parse_quote_spanned!(name.span()=> { #(#values)* ::core::#name!(#parts) }),
    }
}

fn is_arithmetic(expr: &Expr) -> bool {
    match peeled(expr) {
        Expr::Binary(binary) => is_arithmetic_operator(binary.op),
        Expr::MethodCall(call) => period_of(&call.method.to_string()).is_some(),
        _ => false,
    }
}

fn opened(call: &Macro) -> Result<Expr> {
    let (name, span, tokens) = (name_of(call), call.path.span(), &call.tokens);
    let operands = |count: usize| {
        let all: Vec<_> = expressions(tokens.clone())?.into_iter().collect();
        if all.len() < count {
            return Err(Error::new_spanned(call, format!("`{name}!` needs more arguments")));
        }
        Ok(all)
    };
    let failing_unless = |condition, message: &[Expr]| {
        let text = format!("this does not hold: {tokens}");
        let message = if message.is_empty() { quote!("{}", #text) } else { quote!(#(#message),*) };
        let condition: TokenStream = condition;
        parse_quote_spanned!(span=> if !(#condition) { ::core::panic!(#message); })
    };
    Ok(match name.as_str() {
        // By its full path, so that no macro of the author's can take the name.
        _ if DIVERGING.contains(&name.as_str()) => diverging(&Ident::new(&name, span), tokens),
        "dbg" => {
            let [value] = &operands(1)?[..] else {
                return Err(Error::new_spanned(call, "in a formula, `dbg!` shows one value"));
            };
            let place = span.unwrap();
            let text = format!("[{}:{}] {tokens}", place.file(), place.line());
            let mut debug: ExprCall = parse_quote_spanned!(span=> ::std::dbg(#value, #text));
            debug.paren_token = syn::token::Paren(call.delimiter.span().close());
            Expr::Call(debug)
        }
        "matches" => call.parse_body_with(|input: ParseStream<'_>| {
            let value: Expr = input.parse()?;
            input.parse::<Token![,]>()?;
            let pattern = Pat::parse_multi_with_leading_vert(input)?;
            let guard =
                input.parse::<Option<Token![if]>>()?.map(|_| input.parse::<Expr>()).transpose()?;
            input.parse::<Option<Token![,]>>()?;
            let guard = guard.map(|guard| quote!(if #guard));
            // On the macro's own span, so that clippy does not suggest `matches!`.
            Ok(parse_quote!(match #value { #pattern #guard => true, _ => false }))
        })?,
        "vec" => syn::parse2(quote::quote_spanned!(span=> [#tokens].to_vec()))?,
        "assert" | "debug_assert" => {
            let all = operands(1)?;
            let condition = &all[0];
            failing_unless(quote!(#condition), &all[1..])
        }
        "assert_eq" | "debug_assert_eq" | "assert_ne" | "debug_assert_ne" => {
            let all = operands(2)?;
            let (left, right) = (&all[0], &all[1]);
            let relation = if name.ends_with("eq") { quote!(==) } else { quote!(!=) };
            failing_unless(quote!((#left) #relation (#right)), &all[2..])
        }
        _ => {
            return Err(Error::new_spanned(
                &call.path,
                format!(
                    "the units inside `{name}!` cannot be checked. A formula may use `matches!`, `vec!`, `dbg!`, `assert!` and `panic!`; \
                     share a calculation with `#[unit_function]`, and look at values with `dbg!` or the `explain` command",
                ),
            ));
        }
    })
}
