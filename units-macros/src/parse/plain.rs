//! Reads the commonest syntax directly, and gives what `syn` would give.
//!
//! Macros are built without optimisation, and `syn` tries dozens of keywords on every name.

use proc_macro2::{Delimiter, Spacing, Span};
use syn::buffer::Cursor;
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{
    Expr, ExprAssign, ExprPath, FnArg, Generics, Ident, Pat, PatIdent, PatType, Result, ReturnType,
    Safety, Signature, Token, Type, TypePath, token,
};

type Read<'a, T> = Option<(T, Cursor<'a>)>;

/// What `plain` reads, or else what `syn` does.
pub fn or_parsed<T: Parse>(
    input: ParseStream<'_>,
    plain: fn(Cursor<'_>) -> Read<'_, T>,
) -> Result<T> {
    let read = input.step(|cursor| {
        Ok(plain(*cursor).map_or((None, *cursor), |(value, rest)| (Some(value), rest)))
    })?;
    read.map_or_else(|| input.parse(), Ok)
}

/// `fn name(name: type, …) -> type`, before a body or a semicolon.
pub fn signature(cursor: Cursor<'_>) -> Read<'_, Signature> {
    let (keyword, rest) = cursor.ident().filter(|(keyword, _)| keyword == "fn")?;
    let (ident, rest) = rest.ident()?;
    let (mut inner, parentheses, rest) = rest.group(Delimiter::Parenthesis)?;
    let mut inputs = Punctuated::new();
    while !inner.eof() {
        let (input, after) = argument(inner)?;
        inputs.push_value(input);
        inner = after;
        if !inner.eof() {
            let (comma, after) = sign(inner, ',')?;
            inputs.push_punct(Token![,](comma));
            inner = after;
        }
    }
    let (shaft, rest) = sign(rest, '-')?;
    let (head, rest) = sign(rest, '>')?;
    let (result, rest) = named_type(rest)?;
    if rest.group(Delimiter::Brace).is_none() {
        sign(rest, ';')?;
    }
    let signature = Signature {
        constness: None,
        asyncness: None,
        safety: Safety::Default,
        abi: None,
        fn_token: Token![fn](keyword.span()),
        ident,
        generics: Generics::default(),
        paren_token: token::Paren { span: parentheses },
        inputs,
        variadic: None,
        output: ReturnType::Type(Token![->]([shaft, head]), result),
    };
    Some((signature, rest))
}

fn argument(cursor: Cursor<'_>) -> Read<'_, FnArg> {
    let (ident, rest) = name(cursor)?;
    let (colon, rest) = sign(rest, ':')?;
    let (ty, rest) = named_type(rest)?;
    let binding =
        PatIdent { attrs: Vec::new(), by_ref: None, mutability: None, ident, subpat: None };
    let (pat, colon_token) = (Box::new(Pat::Ident(binding)), Token![:](colon));
    Some((FnArg::Typed(PatType { attrs: Vec::new(), pat, colon_token, ty }), rest))
}

fn named_type(cursor: Cursor<'_>) -> Read<'_, Box<Type>> {
    let (ident, rest) = cursor.ident()?;
    let path = TypePath { attrs: Vec::new(), qself: None, path: ident.into() };
    Some((Box::new(Type::Path(path)), rest))
}

/// `unit = TOKEN`, before a comma or the end.
pub fn unit(cursor: Cursor<'_>) -> Read<'_, Expr> {
    let (key, rest) = cursor.ident().filter(|(key, _)| key == "unit")?;
    let (equals, rest) = rest.punct()?;
    let (token, rest) = rest.ident()?;
    let is_plain = equals.as_char() == '='
        && equals.spacing() == Spacing::Alone
        && token.to_string().starts_with(char::is_uppercase)
        && (rest.eof() || sign(rest, ',').is_some());
    let path = |name: Ident| {
        Box::new(Expr::Path(ExprPath { attrs: Vec::new(), qself: None, path: name.into() }))
    };
    let eq_token = Token![=](equals.span());
    let pair = ExprAssign { attrs: Vec::new(), left: path(key), eq_token, right: path(token) };
    is_plain.then_some((Expr::Assign(pair), rest))
}

/// rustc has parsed the function, so these are the only keywords that can stand before a colon.
fn name(cursor: Cursor<'_>) -> Read<'_, Ident> {
    cursor
        .ident()
        .filter(|(name, _)| !matches!(name.to_string().as_str(), "_" | "self" | "true" | "false"))
}

fn sign(cursor: Cursor<'_>, expected: char) -> Read<'_, Span> {
    let (sign, rest) = cursor.punct()?;
    (sign.as_char() == expected).then(|| (sign.span(), rest))
}
