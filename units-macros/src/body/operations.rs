//! Finds the checked operation of `units_core` that an expression stands for.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::{BinOp, Error, Expr, ExprCall, ExprMethodCall, Lit, Result, UnOp};
use units_core::vocabulary::{Name, Unit, rust};

use super::exits::is_none;
use super::forms::is_text;
use super::methods::period_of;
use super::powers;
use crate::registry::Registry;
use crate::syntax::{Extent, Marker, as_ident, code, last_name, literal_value, peeled};

pub struct Operation {
    pub marker: Marker,
    /// How many of the expression's parts are operands; any others are part of the marker.
    pub arity: usize,
    /// The code that an error points at.
    pub culprit: Extent,
    pub needs: Needs,
}

/// What an operation needs at run time, beyond the numbers.
#[derive(Clone, Copy, PartialEq)]
pub enum Needs {
    Nothing,
    /// Nothing, but it sets a unit, as `with_unit` does.
    StatedUnit,
    /// Its operand's unit, for a factor.
    Unit,
    /// A table, as its first operand.
    Table,
}

/// The parts of an expression that can be operands, in order.
pub fn parts(expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Binary(binary) => vec![&binary.left, &binary.right],
        Expr::Unary(unary) => vec![&unary.expr],
        Expr::Cast(cast) => vec![&cast.expr],
        Expr::MethodCall(call) => [&*call.receiver].into_iter().chain(&call.args).collect(),
        Expr::Call(call) => call.args.iter().collect(),
        _ => Vec::new(),
    }
}

/// [`parts`], taken out of the expression.
pub fn into_parts(expr: Expr) -> Vec<Expr> {
    match expr {
        Expr::Binary(binary) => vec![*binary.left, *binary.right],
        Expr::Unary(unary) => vec![*unary.expr],
        Expr::Cast(cast) => vec![*cast.expr],
        Expr::MethodCall(call) => [*call.receiver].into_iter().chain(call.args).collect(),
        Expr::Call(call) => call.args.into_iter().collect(),
        _ => Vec::new(),
    }
}

/// A number literal as a body holds it: its type, and its value.
pub fn literal(written: &Lit) -> Option<(&'static str, TokenStream)> {
    let (digits, suffix, is_float) = match written {
        Lit::Int(whole) => (whole.base10_digits(), whole.suffix(), whole.suffix().starts_with('f')),
        Lit::Float(float) => (float.base10_digits(), float.suffix(), true),
        _ => return None,
    };
    let (number, span) = (if is_float { "f64" } else { "i64" }, written.span());
    Some(match (digits.parse() == Ok(0.0), is_float) {
        (true, true) => (
            "__u::Quantity<f64, __u::LiteralZero, __u::NoLevel>",
            quote_spanned!(span=> __u::ZERO_FLOAT),
        ),
        (true, false) => (
            "__u::Quantity<i64, __u::LiteralZero, __u::NoLevel>",
            quote_spanned!(span=> __u::ZERO_WHOLE),
        ),
        _ if !suffix.is_empty() => (number, written.to_token_stream()),
        _ => {
            let text = format!("{}_{number}", digits.trim_end_matches('.'));
            let mut typed: proc_macro::Literal = text.parse().ok()?;
            typed.set_span(span.unwrap());
            (number, proc_macro::TokenStream::from(proc_macro::TokenTree::from(typed)).into())
        }
    })
}

impl Operation {
    pub fn of(expr: &Expr, registry: &Registry) -> Result<Option<Self>> {
        Ok(match expr {
            // Text and `None` hold no amount, so rustc compares them by itself.
            Expr::Binary(_)
                if parts(expr).into_iter().any(|side| is_text(side) || is_none(side)) =>
            {
                None
            }
            Expr::Binary(binary) => {
                operator(binary.op).map(|name| Self::binary(name, &binary.left, &binary.right))
            }
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
                Some(Self::unary("Negate".into(), &unary.expr))
            }
            Expr::Cast(cast) => {
                let to = &cast.ty;
                let marker = match to.to_token_stream().to_string().as_str() {
                    "f64" => "ToFloat".into(),
                    "i64" => "ToWhole".into(),
                    name if is_other_number(name) => Marker::of("CastTo", quote!(#to)),
                    _ => return Err(Error::new_spanned(to, "a formula casts to `f64` or `i64`")),
                };
                Some(Self::unary(marker, &cast.expr))
            }
            Expr::MethodCall(call) => Self::method(call, registry),
            Expr::Call(call) => Self::function(call, registry)?,
            _ => None,
        })
    }

    fn unary(marker: Marker, operand: &Expr) -> Self {
        Self { marker, arity: 1, culprit: Extent::of_expr(operand), needs: Needs::Nothing }
    }

    fn binary(name: &str, left: &Expr, right: &Expr) -> Self {
        // A bare number on the left is the likelier mistake, unless it is the one of `1 - rate`.
        let culprit = if literal_value(left).is_some_and(|x| x != 0.0 && x != 1.0)
            && literal_value(right).is_none()
            && !is_product(name)
        {
            Extent { first: Extent::of_expr(left).first, last: Extent::of_expr(right).last }
        } else {
            Extent::of_expr(right)
        };
        Self { marker: name.into(), arity: 2, culprit, needs: Needs::Nothing }
    }

    /// Whether the output is a number, and not the outcome of a comparison.
    pub fn gives_number(&self) -> bool {
        let name = &self.marker.name;
        !["Equal", "Unequal", "Less", "Greater", "TotalOrder", "Contains"]
            .iter()
            .any(|comparison| name.starts_with(comparison))
    }

    /// Whether it tells a difference from binary noise by its operands' units.
    pub fn is_tolerant(&self) -> bool {
        !self.gives_number()
            || ["Divide", "UpperBound", "WithoutNoise"].contains(&self.marker.name.as_str())
    }

    /// The sign with which `+` or `-` moves a calendar day.
    pub fn step_sign(&self) -> Option<i64> {
        match self.marker.name.as_str() {
            "Add" => Some(1),
            "Subtract" => Some(-1),
            _ => None,
        }
    }

    /// Whether it is `unsafe_unit`.
    pub fn is_opt_out(&self) -> bool {
        self.marker.name == "Waive"
    }

    /// The operation as it is inside `unsafe_unit`, if it is there and checks units. A conversion
    /// keeps its check, since it needs the unit for its factor.
    pub fn waived_if(&self, is_inside: bool) -> Option<Marker> {
        let marker = &self.marker;
        let is_kept = self.needs == Needs::Unit
            || ["Waive", "Truth", "Read", "SumOf"].contains(&marker.name.as_str());
        (is_inside && !is_kept).then(|| Marker::of("Waived", quote!(__u::#marker)))
    }

    fn needing(self, needs: Needs) -> Self {
        Self { needs, ..self }
    }

    fn method(call: &ExprMethodCall, registry: &Registry) -> Option<Self> {
        let (name, receiver) = (call.method.to_string(), &*call.receiver);
        let mut arguments = call.args.iter();
        match (arguments.next(), arguments.next()) {
            (None, _) => match period_of(&name) {
                Some(period) => {
                    let marker =
                        Marker::of("PerPeriod", registry.conversion_to(&rust::period_type(period)));
                    Some(Self::unary(marker, receiver).needing(Needs::Unit))
                }
                None => Some(Self::unary(unary_method(&name)?.as_str().into(), receiver)),
            },
            (Some(_), None) if let Some(power) = powers::with_literal(call) => {
                Some(Self::unary(power, receiver))
            }
            (Some(other), None) => match name.as_str() {
                _ if super::tables::is_look_up(&name) => {
                    Some(Self::binary(&camel_case(&name), receiver, other).needing(Needs::Table))
                }
                "__const_power" => {
                    Some(Self { arity: 2, ..Self::unary(powers::with_constant(other), receiver) })
                }
                "__upper_bound" => {
                    Some(Self { arity: 2, ..Self::unary("UpperBound".into(), receiver) })
                }
                _ => Some(Self::binary(binary_method(&name)?, receiver, other)),
            },
            _ => None,
        }
    }

    fn function(call: &ExprCall, registry: &Registry) -> Result<Option<Self>> {
        let Some(name) = last_name(&call.func) else { return Ok(None) };
        let arguments: Vec<_> = call.args.iter().collect();
        let usage = match (name.as_str(), &arguments[..]) {
            ("unsafe_unit", [value]) => return Ok(Some(Self::unary("Waive".into(), value))),
            ("without_level", [value])
                if as_ident(&call.func).is_some() && !has_own_without_level() =>
            {
                return Ok(Some(Self::unary("WithoutLevel".into(), value)));
            }
            ("calendar_month", [_, _]) => {
                let culprit = Extent::of(&call.args);
                return Ok(Some(Self {
                    marker: "MakeCalendarMonth".into(),
                    arity: 2,
                    culprit,
                    needs: Needs::Nothing,
                }));
            }
            ("in_unit" | "with_unit" | "without_unit", [value, token]) => {
                let unit = unit_argument(&name, token, registry)?;
                let unit =
                    if name == "with_unit" { code(&unit) } else { registry.conversion_to(&unit) };
                let marker = Marker::of(camel_case(&name), unit);
                let needs = if name == "with_unit" { Needs::StatedUnit } else { Needs::Unit };
                return Ok(Some(Self::unary(marker, value).needing(needs)));
            }
            ("unsafe_unit", _) => "unsafe_unit(x)",
            ("calendar_month", _) => "calendar_month(geburtsjahr, geburtsmonat)",
            ("in_unit", _) => "in_unit(alter, MONTHS)",
            ("with_unit", _) => "with_unit(18, YEARS)",
            ("without_unit", _) => "without_unit(alter, YEARS)",
            _ => return Ok(None),
        };
        Err(Error::new_spanned(call, format!("this is written like `{usage}`")))
    }
}

/// The type of the token in a call of `in_unit`, `with_unit` or `without_unit`.
fn unit_argument(function: &str, written: &Expr, registry: &Registry) -> Result<String> {
    let token = registry.token(peeled(written))?;
    let text = &token.text;
    let message = match function {
        "with_unit" if token.base.has_currency() => {
            "a number in a formula has no currency; an amount of money belongs in a parameter, which says what currency it is in".to_owned()
        }
        "without_unit" if token.base.has_currency() => {
            "the bare number of an amount would differ by run currency; divide it by a parameter of the same unit instead".to_owned()
        }
        _ if token.base == Unit::CALENDAR_DAY => {
            "a calendar day has no bare number; a fixed day belongs in a parameter, and `.year()`, `.month()` and `.day()` give a day's parts".to_owned()
        }
        _ if token.currency.is_some() => format!("a formula works in whichever currency the run uses; write `{}`", token.text_in(None)),
        _ if token.group.is_some() => format!("`{function}` keeps the level, so its token names no group"),
        _ => match token.unit_for(Name { stem: "", period: None, group: None }) {
            Ok(unit) => return Ok(rust::unit_type(unit)),
            Err(_) => format!("no name gives `{text}` a period here; spell it out, like `{}`", text.replace("_FLOW", "_PER_MONTH")),
        },
    };
    Err(Error::new_spanned(written, message))
}

/// Whether a type is a number that carries no unit, as `f64` and `i64` do.
pub fn is_other_number(name: &str) -> bool {
    matches!(name, "f32" | "usize" | "isize" | "i8" | "i16" | "i32" | "u8" | "u16" | "u32" | "u64")
}

fn is_product(name: &str) -> bool {
    matches!(name, "Multiply" | "Divide")
}

fn operator(op: BinOp) -> Option<&'static str> {
    Some(match op {
        BinOp::Add(_) => "Add",
        BinOp::Sub(_) => "Subtract",
        BinOp::Mul(_) => "Multiply",
        BinOp::Div(_) => "Divide",
        BinOp::Rem(_) => "Remainder",
        BinOp::Eq(_) => "Equal",
        BinOp::Ne(_) => "Unequal",
        BinOp::Lt(_) => "Less",
        BinOp::Le(_) => "LessOrEqual",
        BinOp::Gt(_) => "Greater",
        BinOp::Ge(_) => "GreaterOrEqual",
        _ => return None,
    })
}

fn unary_method(name: &str) -> Option<String> {
    let marker = match name {
        "abs" | "signum" | "floor" | "ceil" | "round" | "round_ties_even" | "trunc" | "fract"
        | "sqrt" | "exp" | "exp2" | "exp_m1" | "ln" | "ln_1p" | "log2" | "log10" | "cbrt"
        | "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "sinh" | "cosh" | "tanh" | "asinh"
        | "acosh" | "atanh" | "__strip" | "__day_receiver" | "__inspect" | "__read" | "__truth"
        | "__beside_zero" | "__without_noise" | "__in_any_unit" | "__pure_base"
        | "__pure_divisor" => {
            return Some(camel_case(name));
        }
        "to_int" => "ToWhole",
        "sum" => "SumOf",
        "__whole" => "AlreadyWhole",
        "__pure" => "PureNumber",
        _ => return None,
    };
    Some(marker.to_owned())
}

fn binary_method(name: &str) -> Option<&'static str> {
    Some(match name {
        "min" => "Min",
        "max" => "Max",
        "div_euclid" => "DivideWhole",
        "rem_euclid" => "EuclideanRemainder",
        "hypot" => "Hypot",
        "atan2" => "Atan2",
        "partial_cmp" => "PartialOrder",
        "cmp" | "total_cmp" => "TotalOrder",
        "__powf" => "Powf",
        "__pow" => "RaiseTo",
        "__log" => "Log",
        _ => return None,
    })
}

pub fn camel_case(name: &str) -> String {
    let words = name.split('_').filter(|word| !word.is_empty());
    words.map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

/// Whether the crate has a function of this name, which then goes before the built-in one.
pub fn has_own_without_level() -> bool {
    crate::sources::has_function("without_level")
}
