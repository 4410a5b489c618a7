//! Rewrites the many ways to say a thing into one, so that each rule is stated once.
//!
//! Methods that begin with two underscores are operations that have no spelling of their own.

use quote::{ToTokens, format_ident, quote};
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{
    BinOp, Block, Expr, ExprMethodCall, Ident, Pat, RangeLimits, Stmt, Type, parse_quote,
    parse_quote_spanned,
};

use super::exits::has_no_unit;
use super::{closures, methods, patterns};
use crate::syntax::{Extent, is_constant, last_name, peeled, respanned, take, whole_value};

pub fn reduce(block: &mut Block) {
    Sugar { temporaries: 0 }.visit_block_mut(block);
}

/// `receiver.name()`, covering the receiver's own code.
pub fn method(receiver: Expr, name: &str) -> Expr {
    let span = Extent::of_expr(&receiver).last;
    Expr::MethodCall(ExprMethodCall {
        attrs: Vec::new(),
        receiver: Box::new(receiver),
        dot_token: syn::Token![.](span),
        method: Ident::new(name, span),
        turbofish: None,
        paren_token: syn::token::Paren(span),
        args: syn::punctuated::Punctuated::new(),
    })
}

fn wrap(expr: &mut Expr, name: &str) {
    *expr = method(take(expr), name);
}

/// An expression that stays in one piece when it is spliced into others.
fn grouped(expr: Expr) -> Expr {
    let paren_token = syn::token::Paren(Extent::of_expr(&expr).last);
    Expr::Paren(syn::ExprParen { attrs: Vec::new(), paren_token, expr: Box::new(expr) })
}

/// An expression that is only copied if it is spliced in.
struct Spliced<'a>(&'a Expr);

impl Spliced<'_> {
    fn grouped(&self) -> Expr {
        grouped(self.0.clone())
    }
}

impl ToTokens for Spliced<'_> {
    fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
        self.grouped().to_tokens(tokens);
    }
}

struct Sugar {
    temporaries: usize,
}

impl Sugar {
    fn temporary(&mut self, like: &Expr) -> Ident {
        self.temporaries += 1;
        format_ident!("__value{}", self.temporaries, span = Extent::of_expr(like).first)
    }

    /// The simpler form of an expression, before its parts are reduced.
    fn simpler(&mut self, expr: &mut Expr) -> Option<Expr> {
        match expr {
            Expr::Binary(binary) => {
                let op = plain_operator(binary.op)?;
                let (place, span) = (binary.left.clone(), binary.op.span());
                let value = Expr::Binary(syn::ExprBinary { op, ..binary.clone() });
                Some(Expr::Assign(syn::ExprAssign {
                    attrs: Vec::new(),
                    left: place,
                    eq_token: syn::Token![=](span),
                    right: Box::new(value),
                }))
            }
            Expr::Assign(assign) => {
                let Expr::Tuple(places) = &*assign.left else { return None };
                let values: Vec<_> =
                    places.elems.iter().map(|place| self.temporary(place)).collect();
                let (places, tuple) = (places.elems.iter(), &assign.right);
                Some(parse_quote!({ let (#(#values,)*) = #tuple; #(#places = #values;)* }))
            }
            Expr::Call(call) => as_method(call),
            Expr::MethodCall(call) => {
                closures::name_as_closure(call);
                self.simpler_method(call)
            }
            _ => None,
        }
    }

    fn simpler_method(&mut self, call: &ExprMethodCall) -> Option<Expr> {
        let (name, span) = (call.method.to_string(), call.paren_token.span.close());
        let x = Spliced(&call.receiver);
        let arguments: Vec<&Expr> = call.args.iter().collect();
        Some(match (name.as_str(), &arguments[..]) {
            ("clamp", [lower, upper]) => {
                let least = self.temporary(lower);
                let most = method(grouped((*upper).clone()), "__upper_bound");
                let Expr::MethodCall(mut most) = most else { return None };
                most.args.push(parse_quote!(#least));
                parse_quote_spanned!(span=> { let #least = #lower; #x.max(#least).min(#most) })
            }
            ("recip", []) => {
                parse_quote_spanned!(span=> 1.0 / #x)
            }
            ("mul_add", [factor, term]) => {
                parse_quote_spanned!(span=> #x * (#factor) + (#term))
            }
            ("abs_diff", [other]) => {
                parse_quote_spanned!(span=> (#x - (#other)).abs())
            }
            ("copysign", [sign]) => {
                parse_quote_spanned!(span=> #x.abs() * (#sign).signum())
            }
            ("is_positive", []) => {
                parse_quote_spanned!(span=> #x > 0)
            }
            ("is_negative", []) => {
                parse_quote_spanned!(span=> #x < 0)
            }
            ("into", []) => method(x.grouped(), "__strip"),
            ("powf" | "log" | "powi" | "pow", [other]) if !has_literal_power(call) => {
                let (x, other) =
                    (method(x.grouped(), "__pure"), method(grouped((*other).clone()), "__pure"));
                let operation =
                    format_ident!("__{}", if name == "powi" { "powf" } else { &name }, span = span);
                parse_quote_spanned!(span=> #x.#operation(#other))
            }
            ("product", []) => {
                parse_quote_spanned!(span=> #x.fold(1, |__product, __factor| __product * __factor))
            }
            ("fold", [start, step]) => {
                let (so_far, item) = (self.temporary(step), self.temporary(step));
                parse_quote!({ let mut #so_far = #start; for #item in #x { #so_far = (#step)(#so_far, #item); } #so_far })
            }
            ("unwrap_or", [otherwise]) => {
                let value = self.temporary(&call.receiver);
                parse_quote!(match #x { Some(#value) => #value, None => #otherwise })
            }
            ("map_or", [otherwise, step]) => {
                parse_quote_spanned!(span=> #x.map(#step).unwrap_or(#otherwise))
            }
            ("contains", [sought]) => self.containment(&call.receiver, sought),
            _ => return None,
        })
    }

    fn containment(&mut self, container: &Expr, sought: &Expr) -> Expr {
        let value = self.temporary(sought);
        let sought = if let Expr::Reference(reference) = sought { &reference.expr } else { sought };
        let Expr::Range(range) = peeled(container) else {
            let (container, item) = (grouped(container.clone()), self.temporary(container));
            return parse_quote!({ let #value = #sought; #container.iter().any(|#item| #value == #item) });
        };
        let below =
            if matches!(range.limits, RangeLimits::Closed(_)) { quote!(<=) } else { quote!(<) };
        let (start, end) = (
            range.start.clone().map(|start| grouped(*start)),
            range.end.clone().map(|end| grouped(*end)),
        );
        let test = match (start, end) {
            // If the start has the wrong unit, `raised` is broken and the end adds no second error.
            (Some(start), Some(end)) => {
                quote!(let __raised = #value.max(#start); __raised == #value && __raised #below #end)
            }
            (Some(start), None) => quote!(#value >= #start),
            (None, Some(end)) => quote!(#value #below #end),
            (None, None) => quote!(true),
        };
        parse_quote!({ let #value = #sought; #test })
    }
}

/// The largest power that scales a unit.
pub const MAX_POWER: i64 = 16;

pub fn has_literal_power(call: &ExprMethodCall) -> bool {
    let lowest = if call.method == "powi" { -MAX_POWER } else { 0 };
    let power = call.args.first().and_then(whole_value);
    (call.method == "powi" || call.method == "pow")
        && power.is_some_and(|power| (lowest..=MAX_POWER).contains(&power))
}

fn plain_operator(op: BinOp) -> Option<BinOp> {
    let span = op.span();
    Some(match op {
        BinOp::AddAssign(_) => BinOp::Add(syn::Token![+](span)),
        BinOp::SubAssign(_) => BinOp::Sub(syn::Token![-](span)),
        BinOp::MulAssign(_) => BinOp::Mul(syn::Token![*](span)),
        BinOp::DivAssign(_) => BinOp::Div(syn::Token![/](span)),
        BinOp::RemAssign(_) => BinOp::Rem(syn::Token![%](span)),
        _ => return None,
    })
}

/// `f64::max(a, b)` as `a.max(b)`, and `f64::from(x)` as a cast of a bare number.
fn as_method(call: &syn::ExprCall) -> Option<Expr> {
    let Expr::Path(function) = &*call.func else { return None };
    let mut parts = function.path.segments.iter().rev().map(|part| &part.ident);
    let (name, owner) = (parts.next()?, parts.next()?);
    if !["f64", "i64", "cmp", "Ord"].iter().any(|known| owner == known) {
        return None;
    }
    let mut arguments = call.args.iter().cloned();
    let (receiver, span) = (grouped(arguments.next()?), call.paren_token.span.close());
    match name.to_string().as_str() {
        "from" => Some(cast(method(receiver, "__strip"), parse_quote!(#owner))),
        "from_bits" | "try_from" => None,
        _ => Some(parse_quote_spanned!(span=> #receiver.#name(#(#arguments),*))),
    }
}

fn cast(value: Expr, to: Type) -> Expr {
    let span = Extent::of_expr(&value).last;
    let to = syn::parse2(respanned(to.into_token_stream(), span)).expect("a type stays a type");
    Expr::Cast(syn::ExprCast {
        attrs: Vec::new(),
        expr: Box::new(grouped(value)),
        as_token: syn::Token![as](span),
        ty: to,
    })
}

fn as_condition(expr: &mut Expr) {
    if !has_no_unit(expr) && !matches!(peeled(expr), Expr::Let(_)) {
        wrap(expr, "__truth");
    }
}

/// Makes an index or a count a `usize`.
fn as_position(expr: &mut Expr) {
    if let Expr::Range(range) = expr {
        // Its ends have been stripped of their units already.
        return range.start.iter_mut().chain(&mut range.end).for_each(|end| as_position(end));
    }
    *expr = cast(method(take(expr), "__whole"), parse_quote!(usize));
}

/// Turns a value's type annotation into an operation, since an `f64` in a body has a unit.
///
/// Returns the annotation that remains.
pub fn annotate(value: &mut Expr, annotation: &Type) -> Option<Type> {
    match annotation.to_token_stream().to_string().as_str() {
        "i64" => wrap(value, "__whole"),
        "f64" => *value = cast(take(value), annotation.clone()),
        "f32" | "usize" | "isize" | "i8" | "i16" | "i32" | "u8" | "u16" | "u32" | "u64" => {
            *value = cast(take(value), annotation.clone());
        }
        _ => {
            let mut rest = annotation.clone();
            Sugar { temporaries: 0 }.visit_type_mut(&mut rest);
            return Some(rest);
        }
    }
    None
}

impl VisitMut for Sugar {
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_type_mut(&mut self, written: &mut Type) {
        match written {
            Type::Path(path) if path.path.is_ident("f64") || path.path.is_ident("i64") => {
                *written = parse_quote!(_)
            }
            Type::Array(array) => self.visit_type_mut(&mut array.elem),
            _ => visit_mut::visit_type_mut(self, written),
        }
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        for mut statement in std::mem::take(&mut block.stmts) {
            let mut rebindings = Vec::new();
            if let Stmt::Local(local) = &mut statement {
                patterns::drop_annotation(local);
                rebindings = patterns::split_mutable(&mut local.pat);
                if let Some(init) = &mut local.init {
                    patterns::strip_numbers(&mut init.expr, vec![&mut local.pat]);
                }
            }
            self.visit_stmt_mut(&mut statement);
            block.stmts.push(statement);
            block.stmts.extend(rebindings);
        }
        closures::copy_for_each_call(block);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        while let Some(simpler) = self.simpler(expr) {
            *expr = simpler;
        }
        match expr {
            Expr::Const(_) => return,
            Expr::Cast(cast) => return self.visit_expr_mut(&mut cast.expr),
            Expr::Repeat(repeat) => return self.visit_expr_mut(&mut repeat.expr),
            Expr::Path(_) => return,
            Expr::Closure(closure) => closures::move_annotations(closure),
            Expr::Let(binding) => {
                patterns::strip_numbers(&mut binding.expr, vec![&mut binding.pat])
            }
            Expr::Match(choice) => {
                patterns::strip_numbers(
                    &mut choice.expr,
                    choice.arms.iter_mut().map(|arm| &mut arm.pat).collect(),
                );
            }
            _ => {}
        }
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            Expr::If(syn::ExprIf { cond, .. }) | Expr::While(syn::ExprWhile { cond, .. }) => {
                as_condition(cond)
            }
            Expr::Binary(binary) if matches!(binary.op, BinOp::And(_) | BinOp::Or(_)) => {
                as_condition(&mut binary.left);
                as_condition(&mut binary.right);
            }
            Expr::Index(index) => as_position(&mut index.index),
            Expr::Range(range) => {
                range.start.iter_mut().chain(&mut range.end).for_each(|end| wrap(end, "__strip"))
            }
            Expr::MethodCall(call) => match call.method.to_string().as_str() {
                "is_nan" | "is_finite" | "is_infinite" | "is_sign_positive"
                | "is_sign_negative" => wrap(&mut call.receiver, "__inspect"),
                name if methods::takes_positions(name) => {
                    call.args.iter_mut().for_each(as_position)
                }
                _ => {}
            },
            Expr::Field(field)
                if matches!(field.member, syn::Member::Named(_))
                    && !is_rooted_in_constant(&field.base) =>
            {
                wrap(expr, "__read");
            }
            _ => {}
        }
    }

    fn visit_pat_mut(&mut self, pattern: &mut Pat) {
        // The numbers in a pattern stay as they are; a guard is an expression like any other.
        if let Pat::Guard(guarded) = pattern {
            self.visit_expr_mut(&mut guarded.guard);
        }
    }
}

/// Whether an expression is a `const` or a part of one, which holds no amount.
pub fn is_rooted_in_constant(expr: &Expr) -> bool {
    match peeled(expr) {
        Expr::Field(field) => is_rooted_in_constant(&field.base),
        Expr::Index(index) => is_rooted_in_constant(&index.expr),
        other => last_name(other).is_some_and(|name| is_constant(&name)),
    }
}
