//! Type annotations in a body, where an `f64` or an `i64` stands for a number of any unit.

use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Local, Pat, Type, parse_quote};

use super::forms::{cast, wrap};
use super::operations::is_other_number;
use crate::syntax::take;

/// Turns a value's annotation into an operation, and gives the annotation that remains.
pub fn annotate(value: &mut Expr, annotation: &Type) -> Option<Type> {
    match annotation.to_token_stream().to_string().as_str() {
        "i64" => wrap(value, "__whole"),
        name if name == "f64" || is_other_number(name) => {
            *value = cast(take(value), annotation.clone());
        }
        _ => {
            let mut rest = annotation.clone();
            leave_numbers_open(&mut rest);
            return Some(rest);
        }
    }
    None
}

/// Turns the type in `let x: f64 = …` into an operation on the value.
pub fn drop_from(local: &mut Local) {
    let Pat::Type(typed) = &mut local.pat else { return };
    let mut no_value = Expr::Verbatim(quote!(_));
    match annotate(local.init.as_mut().map_or(&mut no_value, |init| &mut init.expr), &typed.ty) {
        Some(rest) => *typed.ty = rest,
        None => local.pat = (*typed.pat).clone(),
    }
}

/// Writes `_` for each `f64`, `i64` and `Date` in a type.
pub fn leave_numbers_open(written: &mut Type) {
    struct Opener;

    impl VisitMut for Opener {
        fn visit_type_mut(&mut self, written: &mut Type) {
            match written {
                Type::Path(path)
                    if ["f64", "i64", "Date"].iter().any(|it| path.path.is_ident(it)) =>
                {
                    *written = parse_quote!(_)
                }
                Type::Array(array) => self.visit_type_mut(&mut array.elem),
                _ => visit_mut::visit_type_mut(self, written),
            }
        }
    }

    Opener.visit_type_mut(written);
}
