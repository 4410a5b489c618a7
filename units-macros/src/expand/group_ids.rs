//! Recognises the two usual bodies of a group's function, which the engine can compute family by family.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Block, Expr, ExprCall, Stmt};

use crate::parse::argument::Argument;
use crate::parse::types::Declared;

/// The variant of the plumbing's `IdsFrom`.
pub fn made_from(body: &Block, arguments: &[Argument]) -> TokenStream {
    let takes_ids =
        arguments.iter().all(|it| it.written.is_column && matches!(it.declared(), Declared::Whole));
    match (&body.stmts[..], arguments) {
        ([Stmt::Expr(Expr::MethodCall(call), None)], [ids])
            if takes_ids && call.method == "to_vec" && names(&call.receiver, ids) =>
        {
            quote!(Copied)
        }
        ([Stmt::Expr(Expr::Call(call), None)], [_, pointers @ ..])
            if takes_ids && links_all(call, arguments) =>
        {
            // Only rustc knows whose `link` it is. The call lets it infer a generic function's types.
            let (function, pointers) = (&call.func, pointers.iter().map(|_| quote!(__ids)));
            quote!(Linked({
                let __link = &#function;
                let _ = |__ids: &[i64]| __link(__ids, &[#(#pointers),*]);
                ::core::any::type_name_of_val(__link)
            }))
        }
        _ => quote!(Other),
    }
}

/// Whether it is `link(first, &[second, third, …])`, with the pointers in any order.
fn links_all(call: &ExprCall, arguments: &[Argument]) -> bool {
    let (Expr::Path(function), [first, Expr::Reference(list)], [p_id, pointers @ ..]) =
        (&*call.func, &Vec::from_iter(&call.args)[..], arguments)
    else {
        return false;
    };
    let Expr::Array(list) = &*list.expr else { return false };
    function.path.segments.last().is_some_and(|it| it.ident == "link")
        && names(first, p_id)
        && !pointers.is_empty()
        && list.elems.len() == pointers.len()
        && pointers.iter().all(|pointer| list.elems.iter().any(|it| names(it, pointer)))
}

fn names(expression: &Expr, argument: &Argument) -> bool {
    matches!(expression, Expr::Path(it) if it.path.is_ident(&argument.name))
}
