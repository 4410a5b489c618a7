//! Rust's own methods on arrays, iterators and options, which carry amounts without looking inside.

use units_core::vocabulary::Period;

/// The methods that take a closure, with the number of its parameters.
pub fn closure_arity(method: &str) -> Option<usize> {
    match method {
        "then" | "unwrap_or_else" | "or_else" | "get_or_insert_with" | "fill_with" => Some(0),
        "map"
        | "map_or"
        | "map_or_else"
        | "filter"
        | "filter_map"
        | "flat_map"
        | "any"
        | "all"
        | "find"
        | "position"
        | "for_each"
        | "take_while"
        | "skip_while"
        | "min_by_key"
        | "max_by_key"
        | "sort_by_key"
        | "is_some_and"
        | "is_none_or"
        | "and_then"
        | "retain"
        | "sort_unstable_by_key"
        | "take_if" => Some(1),
        "fold" | "reduce" | "min_by" | "max_by" | "sort_by" | "sort_unstable_by" => Some(2),
        _ => None,
    }
}

/// The methods whose arguments are positions or counts.
pub fn takes_positions(method: &str) -> bool {
    matches!(
        method,
        "take"
            | "skip"
            | "step_by"
            | "nth"
            | "get"
            | "windows"
            | "chunks"
            | "swap"
            | "truncate"
            | "remove"
            | "swap_remove"
            | "rotate_left"
            | "rotate_right"
            | "get_mut"
    )
}

/// The methods whose result holds the same elements as their receiver.
pub fn keeps_elements(method: &str) -> bool {
    matches!(
        method,
        "iter"
            | "into_iter"
            | "copied"
            | "cloned"
            | "clone"
            | "rev"
            | "to_vec"
            | "as_slice"
            | "collect"
            | "take"
            | "skip"
            | "step_by"
            | "first"
            | "last"
            | "nth"
            | "get"
            | "next"
            | "min"
            | "max"
    )
}

/// Whether an expression is, by its looks, an iterator.
pub fn is_iterator(expr: &syn::Expr) -> bool {
    let syn::Expr::MethodCall(call) = expr else { return false };
    match call.method.to_string().as_str() {
        "iter" | "into_iter" => true,
        "copied" | "cloned" | "map" | "filter" | "rev" | "zip" | "enumerate" | "take" | "skip" => {
            is_iterator(&call.receiver)
        }
        _ => false,
    }
}

/// The methods that change their receiver. Any other method is called on a copy without units.
fn changes_in_place(method: &str) -> bool {
    matches!(
        method,
        "push"
            | "pop"
            | "insert"
            | "extend"
            | "append"
            | "extend_from_slice"
            | "clear"
            | "dedup"
            | "sort"
            | "sort_unstable"
            | "reverse"
            | "fill"
            | "copy_from_slice"
            | "clone_from_slice"
            | "replace"
            | "get_or_insert"
            | "iter_mut"
            | "first_mut"
            | "last_mut"
            | "as_mut"
            | "as_mut_slice"
    )
}

/// Whether a method may be called on something that holds amounts.
pub fn carries_amounts(method: &str) -> bool {
    closure_arity(method).is_some()
        || takes_positions(method)
        || keeps_elements(method)
        || changes_in_place(method)
        || matches!(
            method,
            "flatten"
                | "zip"
                | "enumerate"
                | "chain"
                | "count"
                | "len"
                | "is_empty"
                | "unwrap"
                | "unwrap_or_default"
                | "expect"
                | "is_some"
                | "is_none"
                | "or"
        )
}

/// The unit that a method of a calendar day gives, if the call is one.
pub fn day_method(call: &syn::ExprMethodCall) -> Option<&'static str> {
    Some(match (call.method.to_string().as_str(), call.args.len()) {
        ("year", 0) => "CalendarYear",
        ("month" | "day", 0) => "Dimensionless",
        ("years_since", 1) => "Years",
        ("months_since", 1) => "Months",
        _ => return None,
    })
}

/// The period that a method like `per_month` converts to.
pub fn period_of(method: &str) -> Option<Period> {
    Period::from_word(method.strip_prefix("per_")?)
}
