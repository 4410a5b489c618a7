//! Warns of a literal factor that only repeats the conversion beside it, as in `(x * 12).per_year()`.
//!
//! The factor and the period to convert to tell from which period it would convert. Whether the
//! value has that period is left to rustc.

use std::collections::HashMap;

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::visit::Visit;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Block, Expr};
use units_core::vocabulary::{Axis, Calendar, Period, Unit, rust};

use super::forms;
use super::guard::BoundNames;
use super::methods::period_of;
use crate::parse::argument::Argument;
use crate::registry::Registry;
use crate::syntax::{Extent, as_ident, code, last_name, literal_value, peeled, text_of};
use crate::warning;

/// How far a factor may be from the exact one: a year has 52 weeks or 360 days.
const NEARLY: f64 = 0.02;
/// A smaller factor, like 3 or 4, is too common to warn of without knowing both periods.
const LEAST_TELLING: f64 = 11.0;

pub fn watch(block: &mut Block, arguments: &[Argument], registry: Option<&Registry>) {
    let mut rebound = BoundNames::default();
    rebound.visit_block(block);
    Watcher { arguments, rebound, registry, variables: HashMap::new() }.visit_block_mut(block);
}

/// The product of some literals.
#[derive(Clone, Copy)]
struct Factor {
    value: f64,
    place: Span,
}

/// What a conversion converts to.
#[derive(Clone, Copy)]
enum Target {
    Flow(Period),
    Duration(Period),
}

impl Target {
    /// The period from which the conversion multiplies by about this factor.
    fn source_of(self, factor: f64) -> Option<Period> {
        let (Self::Flow(to) | Self::Duration(to)) = self;
        Period::ALL.into_iter().filter(|&from| from != to).find(|&from| {
            let (long, short) = match self {
                Self::Flow(_) => (to, from),
                Self::Duration(_) => (from, to),
            };
            let is_four_weeks = match (long, short) {
                (Period::Monthly, Period::Weekly) => factor == 4.0,
                (Period::Weekly, Period::Monthly) => factor == 0.25,
                _ => false,
            };
            let [long, short] = [long, short].map(|period| Unit::of(Axis::Time(period)));
            let (times, over) = long.factor_to(short, Calendar::default());
            is_four_weeks || (factor * over / times - 1.0).abs() < NEARLY
        })
    }

    /// Whether the watched value is in that period.
    fn condition(self, source: Period) -> TokenStream {
        match self {
            Self::Flow(_) => {
                code(&format!("__u::is_per::<{}, _>(&__watched)", rust::period_type(source)))
            }
            Self::Duration(_) => {
                let unit = rust::unit_type(Unit::of(Axis::Time(source)));
                code(&format!("__u::is_in::<{unit}, _>(&__watched)"))
            }
        }
    }
}

/// The operand of a conversion, and what it converts to.
fn conversion(expr: &mut Expr) -> Option<(&mut Expr, Target)> {
    match expr {
        Expr::MethodCall(call) if call.args.is_empty() => {
            let period = period_of(&call.method.to_string())?;
            Some((&mut call.receiver, Target::Flow(period)))
        }
        Expr::Call(call) if call.args.len() == 2 && last_name(&call.func)? == "in_unit" => {
            let token = text_of(as_ident(&call.args[1])?).to_lowercase();
            let target = match token.rsplit_once("_per_") {
                Some((_, period)) => Target::Flow(Period::from_word(period)?),
                None => Target::Duration(Period::from_word(token.strip_suffix('s')?)?),
            };
            Some((&mut call.args[0], target))
        }
        _ => None,
    }
}

/// The operands of a chain of `*` and `/`, each with whether it divides.
fn operands<'a>(expr: &'a mut Expr, divides: bool, all: &mut Vec<(&'a mut Expr, bool)>) {
    if !is_product(peeled(expr)) {
        return all.push((expr, divides));
    }
    match expr {
        Expr::Binary(binary) => {
            let is_division = matches!(binary.op, BinOp::Div(_));
            operands(&mut binary.left, divides, all);
            operands(&mut binary.right, divides != is_division, all);
        }
        Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
            operands(expr, divides, all)
        }
        _ => {}
    }
}

fn is_product(expr: &Expr) -> bool {
    matches!(expr, Expr::Binary(binary) if matches!(binary.op, BinOp::Mul(_) | BinOp::Div(_)))
}

/// The product of a chain's literals, with and without the rates among them. Literals count
/// together, so that a thirteenth salary, `* 13 / 12`, is no twelfth.
fn factors(operands: &[(&mut Expr, bool)]) -> Vec<Factor> {
    let product_from = |least: f64| {
        let literals = operands.iter().filter_map(|(operand, divides)| {
            let value = literal_value(operand).filter(|&value| value > least)?;
            let place = Extent::of_expr(operand).first;
            Some(Factor { value: if *divides { value.recip() } else { value }, place })
        });
        literals.reduce(|first, next| Factor { value: first.value * next.value, ..first })
    };
    [product_from(1.0), product_from(0.0)].into_iter().flatten().collect()
}

/// The factors in each term of a sum.
fn factors_in(expr: &mut Expr) -> Vec<Factor> {
    match expr {
        Expr::Paren(inner) => factors_in(&mut inner.expr),
        Expr::Binary(sum) if matches!(sum.op, BinOp::Add(_) | BinOp::Sub(_)) => {
            [factors_in(&mut sum.left), factors_in(&mut sum.right)].concat()
        }
        Expr::MethodCall(call) if call.method == "min" || call.method == "max" => {
            factors_in(&mut call.receiver)
        }
        _ => {
            let mut all = Vec::new();
            operands(expr, false, &mut all);
            factors(&all)
        }
    }
}

struct Watcher<'a> {
    arguments: &'a [Argument],
    rebound: BoundNames,
    registry: Option<&'a Registry>,
    /// The factors in each variable that never changes.
    variables: HashMap<String, Vec<Factor>>,
}

impl Watcher<'_> {
    /// `beside` holds the factors by which the conversion's result is multiplied.
    fn visit_operand(&mut self, expr: &mut Expr, beside: &[Factor]) {
        if let Expr::Paren(inner) = expr {
            return self.visit_operand(&mut inner.expr, beside);
        }
        let Some((operand, target)) = conversion(expr) else {
            visit_mut::visit_expr_mut(self, expr);
            self.watch_derived_node(expr, beside);
            return;
        };
        let held = as_ident(operand).and_then(|name| self.variables.get(&text_of(name)));
        let factors =
            [held.cloned().unwrap_or_else(|| factors_in(operand)), beside.to_vec()].concat();
        self.visit_expr_mut(operand);
        let repeated = factors.iter().find_map(|it| Some((it, target.source_of(it.value)?)));
        let Some((factor, source)) = repeated else { return };
        let condition = match self.registry {
            Some(_) => target.condition(source),
            // A helper's body does not know its units.
            None if is_telling(factor) => quote!(__u::ALWAYS),
            None => return,
        };
        let message = format!(
            "the factor {} repeats the conversion beside it, so the value is converted twice. Drop the factor",
            spelling(factor)
        );
        forms::watch(operand, warning::only_if(condition, factor.place, &message));
    }

    /// `wage_y * 12`, where `wage_y` is derived from `wage_m`.
    fn watch_derived_node(&self, expr: &mut Expr, beside: &[Factor]) -> Option<()> {
        let name = text_of(as_ident(expr)?);
        let factor = beside.iter().find(|factor| is_telling(factor))?;
        let source = Target::Flow(self.registry?.split(&name).period?).source_of(factor.value)?;
        let argument = self.arguments.iter().find(|argument| argument.name == name)?;
        if self.rebound.0.contains(&name) || !argument.declared().is_number() {
            return None;
        }
        let (node, factor_text, source) = (&argument.node, spelling(factor), source.word());
        let message = format!(
            "`{name}` is derived, and so it is converted already; the factor {factor_text} would convert \
             an amount per {source} once more. Drop the factor"
        );
        let is_derived =
            quote!(__u::IfConst::<{ <#node as __u::Node>::REF.period.is_some() }>::CONDITION);
        forms::watch(expr, warning::only_if(is_derived, factor.place, &message));
        Some(())
    }
}

fn is_telling(factor: &Factor) -> bool {
    factor.value.max(factor.value.recip()) >= LEAST_TELLING
}

fn spelling(factor: &Factor) -> String {
    let short = |number: f64| (number * 100.0).round() / 100.0;
    match factor.value {
        value @ 1.0.. => short(value).to_string(),
        value => format!("1/{}", short(value.recip())),
    }
}

impl VisitMut for Watcher<'_> {
    fn visit_item_mut(&mut self, _: &mut syn::Item) {}

    fn visit_pat_ident_mut(&mut self, binding: &mut syn::PatIdent) {
        self.variables.remove(&text_of(&binding.ident));
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        let factors =
            local.init.as_mut().map(|init| factors_in(&mut init.expr)).unwrap_or_default();
        local.init.iter_mut().for_each(|init| self.visit_local_init_mut(init));
        self.visit_pat_mut(&mut local.pat);
        if let syn::Pat::Ident(name) = &local.pat
            && name.mutability.is_none()
            && !factors.is_empty()
        {
            self.variables.insert(text_of(&name.ident), factors);
        }
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if !is_product(peeled(expr)) {
            return self.visit_operand(expr, &[]);
        }
        let mut all = Vec::new();
        operands(expr, false, &mut all);
        let factors = factors(&all);
        for (operand, divides) in all {
            self.visit_operand(operand, if divides { &[] } else { &factors });
        }
    }
}
