//! Slips of spelling that rustc would report twice, or in terms of the generated code.

use std::collections::BTreeMap;

use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::{BinOp, Error, Expr, ExprIf, ExprMethodCall, Token, UnOp};

use super::branches::MISSING_ELSE;
use super::exits::tail;
use super::forms::is_text;
use super::methods::carries_amounts;
use crate::syntax::{Extent, as_ident, is_arithmetic_operator, literal_value, peeled, text_of};

/// The arguments that are a `Dict`, a `Schedule` or a `Rounding`, and which.
pub type Tables = BTreeMap<String, &'static str>;

const POWERS: &str = "is no power in Rust; write `x.powi(2)` or `x.powf(y)`";

/// The methods that are too long to be mistaken for one of the author's own.
const METHODS: [&str; 9] = [
    "per_year",
    "per_quarter",
    "per_month",
    "per_week",
    "per_day",
    "at_clamped",
    "slope_at",
    "to_int",
    "div_euclid",
];

/// The slip in an expression itself, whatever its parts hold.
pub fn in_expression(expr: &Expr) -> Option<Error> {
    match expr {
        Expr::If(choice) if let Expr::Assign(assign) = peeled(&choice.cond) => {
            Some(Error::new(assign.eq_token.span, "`=` stores a value; compare with `==`"))
        }
        Expr::If(choice) if lacks_else(choice) => {
            Some(Error::new(choice.if_token.span, MISSING_ELSE))
        }
        Expr::Binary(binary)
            if matches!(binary.op, BinOp::BitXor(_)) && literal_value(&binary.right).is_some() =>
        {
            Some(Error::new_spanned(binary.op, format!("`^` {POWERS}")))
        }
        // To Rust, the second star of `x ** 2` follows a reference.
        Expr::Unary(unary)
            if matches!(unary.op, UnOp::Deref(_)) && literal_value(&unary.expr).is_some() =>
        {
            Some(Error::new_spanned(unary, format!("`**` {POWERS}")))
        }
        // Two tuples may be compared.
        Expr::Binary(binary) => decimal_comma(&binary.left)
            .or(decimal_comma(&binary.right))
            .filter(|_| !matches!(binary.op, BinOp::Eq(_) | BinOp::Ne(_))),
        Expr::Index(index) if is_text(&index.index) => Some(Error::new_spanned(
            &index.index,
            "a formula looks nothing up by a text; a dict's entry is `dict.key`, and a number gets a unit like `with_unit(18, YEARS)`",
        )),
        Expr::MethodCall(call)
            if call.method != "clone"
                && call.method != "into"
                && let Some(error) = decimal_comma(&call.receiver) =>
        {
            Some(error)
        }
        Expr::MethodCall(call)
            if ["min", "max", "at", "powf"].iter().any(|name| call.method == name)
                && let Some(error) = comma_between_digits(&call.args) =>
        {
            Some(error)
        }
        Expr::MethodCall(call) => {
            in_method(call).map(|message| Error::new(call.method.span(), message))
        }
        _ => None,
    }
}

/// `(x * 0,5)` where a number is needed. To Rust it is a pair.
pub fn decimal_comma(operand: &Expr) -> Option<Error> {
    let Expr::Tuple(pair) = peeled(operand) else { return None };
    comma_between_digits(&pair.elems)
}

fn comma_between_digits(parts: &Punctuated<Expr, Token![,]>) -> Option<Error> {
    let comma = parts.pairs().zip(parts.iter().skip(1)).find_map(|(before, after)| {
        let (last, first) = (Extent::of_expr(before.value()).last, Extent::of_expr(after).first);
        let is_digits = |span: Span| {
            span.source_text().is_some_and(|text| text.bytes().all(|byte| byte.is_ascii_digit()))
        };
        let touch = last.unwrap().end().column() + 1 == first.unwrap().start().column();
        (touch && is_digits(last) && is_digits(first)).then(|| before.punct().copied())?
    })?;
    Some(Error::new(
        comma.span,
        "a decimal number is written with a point, like `0.5`, and thousands with `_`",
    ))
}

/// A table that is used as in another language.
pub fn in_look_up(expr: &Expr, tables: &Tables) -> Option<Error> {
    let table = match expr {
        Expr::Call(call) => &call.func,
        Expr::Index(index) => &index.expr,
        Expr::MethodCall(call) => {
            let method = call.method.to_string();
            let is_known = super::tables::LOOK_UPS.contains(&method.as_str())
                || super::tables::METHODS.contains(&method.as_str());
            (!is_known && !carries_amounts(&method)).then_some(&call.receiver)?
        }
        _ => return None,
    };
    let name = text_of(as_ident(table)?);
    let kind = *tables.get(&name)?;
    let usage = match (kind, expr) {
        ("Rounding", _) => format!("`{name}.apply(x)`"),
        ("Schedule", _) => format!("`{name}.at(x)`"),
        (_, Expr::Index(index)) if is_text(&index.index) => format!("`{name}.key`"),
        _ => format!("`{name}.key` or `{name}.at(n)`"),
    };
    Some(Error::new_spanned(expr, format!("`{name}` is a `{kind}`, which is used like {usage}")))
}

fn lacks_else(choice: &ExprIf) -> bool {
    let gives_number = |value: &Expr| match peeled(value) {
        Expr::Binary(binary) => is_arithmetic_operator(binary.op),
        other => matches!(other, Expr::Path(_) | Expr::Lit(_) | Expr::Field(_)),
    };
    choice.else_branch.is_none() && tail(&choice.then_branch).is_some_and(gives_number)
}

fn in_method(call: &ExprMethodCall) -> Option<String> {
    let name = call.method.to_string();
    match name.as_str() {
        "in_unit" | "with_unit" | "without_unit" => {
            Some(format!("`{name}` is a function, written like `{name}(x, MONTHS)`"))
        }
        "unsafe_unit" | "without_level" => {
            Some(format!("`{name}` is a function, written like `{name}(x)`"))
        }
        "round" if !call.args.is_empty() => Some(
            "`round()` takes no digits; a `Rounding` parameter has any step, and is used like `rule.apply(x)`"
                .to_owned(),
        ),
        known if METHODS.contains(&known) => (known.starts_with("per_") && !call.args.is_empty())
            .then(|| format!("`{known}()` takes no argument")),
        // One slip of the pen away, so that `rem_euclid` or an author's `per_head` is left alone.
        _ => METHODS.into_iter()
            .find(|meant| is_one_slip(&name, meant))
            .map(|meant| format!("there is no method `{name}`; did you mean `{meant}`?")),
    }
}

/// Whether two words differ by one letter, or by two that changed places.
fn is_one_slip(written: &str, meant: &str) -> bool {
    if written.len().abs_diff(meant.len()) > 1 {
        return false;
    }
    let (a, b): (Vec<_>, Vec<_>) = (written.chars().collect(), meant.chars().collect());
    let start = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
    let (a, b) = (&a[start..], &b[start..]);
    let end = a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
    match (&a[..a.len() - end], &b[..b.len() - end]) {
        ([a, b], [c, d]) => (a, b) == (d, c),
        (a, b) => a.len() <= 1 && b.len() <= 1,
    }
}
