//! Small questions about syntax that every stage asks.

use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt, quote, quote_spanned};
use syn::{BinOp, Expr, GenericArgument, Ident, Lit, Path, PathArguments, Type, UnOp};

/// The first and last token of a piece of the author's code. Stable Rust cannot join two spans.
#[derive(Clone, Copy)]
pub struct Extent {
    pub first: Span,
    pub last: Span,
}

impl Extent {
    pub fn of(code: &impl ToTokens) -> Self {
        let mut spans = code.to_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { first, last: spans.last().unwrap_or(first) }
    }

    pub fn of_path(path: &Path) -> Self {
        path.get_ident().map_or_else(|| Self::of(path), |name| Self::at(name.span()))
    }

    pub fn at(span: Span) -> Self {
        Self { first: span, last: span }
    }

    /// Like [`Extent::of`], without printing the common expressions.
    pub fn of_expr(expr: &Expr) -> Self {
        let between = |a: &Expr, last| Self { first: Self::of_expr(a).first, last };
        match expr {
            Expr::Binary(binary) => between(&binary.left, Self::of_expr(&binary.right).last),
            Expr::MethodCall(call) => between(&call.receiver, call.paren_token.span.close()),
            Expr::Call(call) => between(&call.func, call.paren_token.span.close()),
            Expr::Cast(cast) => between(&cast.expr, Self::of(&cast.ty).last),
            Expr::Paren(paren) => {
                // Parentheses that a rewriting added are not the author's.
                let span = paren.paren_token.span.join();
                let is_written =
                    span.source_text().is_some_and(|text| text.len() > 1 && text.starts_with('('));
                if is_written { Self::at(span) } else { Self::of_expr(&paren.expr) }
            }
            Expr::Lit(literal) if literal.attrs.is_empty() => Self::at(literal.lit.span()),
            _ => as_ident(expr).map_or_else(|| Self::of(expr), |name| Self::at(name.span())),
        }
    }

    /// The path whose unmet bound is the error, placed on this code.
    pub fn proof(self) -> Proof {
        Proof(self)
    }

    /// A call that covers this code, so that rustc's own errors point at it.
    pub fn call(self, function: TokenStream, arguments: TokenStream) -> TokenStream {
        let function = respanned(function, generated_at(self.first));
        let mut call = quote_spanned!(self.first=> __u::#function);
        call.append(self.parentheses(arguments));
        call
    }

    /// The arguments of a call that ends where this code does.
    pub fn parentheses(self, arguments: TokenStream) -> Group {
        let mut group = Group::new(Delimiter::Parenthesis, arguments);
        group.set_span(self.last);
        group
    }
}

/// See [`Extent::proof`].
pub struct Proof(Extent);

impl ToTokens for Proof {
    // A `quote!` would make a stream, and to join two streams takes calls of rustc.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Extent { first, last } = self.0;
        tokens.append(Ident::new("__Satisfied", first));
        for spacing in [Spacing::Joint, Spacing::Alone] {
            let mut colon = Punct::new(':', spacing);
            colon.set_span(first);
            tokens.append(colon);
        }
        tokens.append(Ident::new("OK", last));
    }
}

/// A type of the plumbing that stands for an operation or a demand. It is printed without its path.
pub struct Marker {
    pub name: String,
    parameter: Option<TokenStream>,
}

impl Marker {
    pub fn of(name: impl Into<String>, parameter: TokenStream) -> Self {
        Self { name: name.into(), parameter: Some(parameter) }
    }
}

impl From<&str> for Marker {
    fn from(name: &str) -> Self {
        Self { name: name.to_owned(), parameter: None }
    }
}

impl ToTokens for Marker {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append(Ident::new(&self.name, Span::call_site()));
        if let Some(parameter) = &self.parameter {
            tokens.extend(quote!(<#parameter>));
        }
    }
}

/// A span for generated code: lints pass over it, and errors stand at this place of the author's.
pub fn generated_at(place: Span) -> Span {
    Span::call_site().located_at(place)
}

/// Generated Rust that is held as text.
pub fn code(text: &str) -> TokenStream {
    // rustc's own lexer is optimised; that of proc-macro2, which would run first, is not.
    text.parse::<proc_macro::TokenStream>().expect("generated code has balanced delimiters").into()
}

/// A name as the model knows it, without `r#`.
pub fn text_of(name: &Ident) -> String {
    let text = name.to_string();
    if let [b'r', b'#', ..] = text.as_bytes() { text[2..].to_owned() } else { text }
}

/// Whether some code holds one of these names.
pub fn mentions(tokens: TokenStream, words: &[&str]) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => words.iter().any(|word| ident == word),
        TokenTree::Group(group) => mentions(group.stream(), words),
        _ => false,
    })
}

pub fn line_of(span: Span) -> u32 {
    u32::try_from(span.unwrap().line()).unwrap_or(u32::MAX)
}

/// The expression inside any parentheses.
pub fn peeled(expr: &Expr) -> &Expr {
    match expr {
        Expr::Paren(inner) => peeled(&inner.expr),
        Expr::Group(inner) => peeled(&inner.expr),
        _ => expr,
    }
}

pub fn as_ident(expr: &Expr) -> Option<&Ident> {
    match peeled(expr) {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// The last part of a path expression: `max` in `f64::max`.
pub fn last_name(expr: &Expr) -> Option<String> {
    let Expr::Path(path) = peeled(expr) else { return None };
    path.path.segments.last().map(|segment| text_of(&segment.ident))
}

/// `T` in `Option<T>`, for the container `Option`.
pub fn content_of<'a>(container: &str, written: &'a Type) -> Option<&'a Type> {
    let Type::Path(path) = written else { return None };
    let last = path.path.segments.last()?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    let GenericArgument::Type(content) = arguments.args.first()? else { return None };
    (last.ident == container).then_some(content)
}

/// Whether an operator is `+`, `-`, `*` or `/`.
pub fn is_arithmetic_operator(op: BinOp) -> bool {
    matches!(op, BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_))
}

/// Whether a name is spelt like a `const`.
pub fn is_constant(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase)
}

/// The value of a number literal, with its sign.
pub fn literal_value(expr: &Expr) -> Option<f64> {
    match peeled(expr) {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Int(whole) => whole.base10_parse().ok(),
            Lit::Float(float) => float.base10_parse().ok(),
            _ => None,
        },
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            literal_value(&unary.expr).map(|x| -x)
        }
        _ => None,
    }
}

/// The value of an integer literal, with its sign.
pub fn whole_value(expr: &Expr) -> Option<i64> {
    match peeled(expr) {
        Expr::Lit(syn::ExprLit { lit: Lit::Int(whole), .. }) => whole.base10_parse().ok(),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
            whole_value(&unary.expr).map(|n| -n)
        }
        _ => None,
    }
}

/// Takes an expression out of the tree, to build its replacement from it.
pub fn take(expr: &mut Expr) -> Expr {
    std::mem::replace(expr, Expr::Verbatim(TokenStream::new()))
}

/// Generated code that stands at a place of the author's.
pub fn respanned(tokens: TokenStream, span: Span) -> TokenStream {
    let moved = tokens.into_iter().map(|mut token| {
        token.set_span(span);
        token
    });
    moved.collect()
}
