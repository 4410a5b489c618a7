//! The `key = value` pairs inside an attribute.

use proc_macro2::{Span, TokenStream};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Error, Expr, Ident, Lit, Path, Result, Token};
use units_core::vocabulary::{Date, list, nearest, rust};

use crate::generated::has_parameter;
use crate::syntax::{as_ident, peeled, text_of};

/// GETTSIM's keys, each with its counterpart.
const GETTSIM_KEYS: [(&str, &str); 3] =
    [("start_date", "from"), ("end_date", "to"), ("leaf_name", "implements")];

/// The keys that may stand alone, for `key = true`.
const SWITCHES: [&str; 2] = ["descending", "warn"];

pub struct Keys {
    attribute: &'static str,
    span: Span,
    /// A first value without a key.
    subject: Option<Expr>,
    pairs: Vec<(String, Expr)>,
}

/// The comma-separated expressions in an attribute.
pub fn expressions(tokens: TokenStream) -> Result<Punctuated<Expr, Token![,]>> {
    Punctuated::parse_terminated.parse2(tokens)
}

impl Keys {
    /// Reads pairs, and refuses unknown and repeated keys. `span` is where a missing one is reported.
    pub fn parse(
        attribute: &'static str,
        span: Span,
        tokens: TokenStream,
        known: &[&str],
    ) -> Result<Self> {
        let keys = Self::with_subject(attribute, span, tokens, known)?;
        match &keys.subject {
            Some(stray) => Err(stray_value(stray, known)),
            None => Ok(keys),
        }
    }

    /// Like [`Keys::parse`], but the first value has no key.
    pub fn with_subject(
        attribute: &'static str,
        span: Span,
        tokens: TokenStream,
        known: &[&str],
    ) -> Result<Self> {
        let mut keys = Self { attribute, span, subject: None, pairs: Vec::new() };
        for (position, item) in expressions(tokens)?.into_iter().enumerate() {
            match item {
                Expr::Assign(pair) => keys.add(&pair.left, *pair.right, known)?,
                word if as_ident(&word).is_some_and(|it| is_switch(it, known)) => {
                    keys.add(&word, syn::parse_quote!(true), known)?;
                }
                subject if position == 0 => keys.subject = Some(subject),
                stray => return Err(stray_value(&stray, known)),
            }
        }
        Ok(keys)
    }

    fn add(&mut self, key: &Expr, value: Expr, known: &[&str]) -> Result<()> {
        let key = as_ident(key).ok_or_else(|| stray_value(key, known))?;
        let word = key.to_string();
        if !known.contains(&word.as_str()) {
            let ours =
                GETTSIM_KEYS.iter().find(|(theirs, ours)| *theirs == word && known.contains(ours));
            let cure = match ours.map(|pair| &pair.1).or(nearest(&word, known)) {
                _ if word == "ascending" && known.contains(&"descending") => {
                    "that is the order without `descending`, so drop it".to_owned()
                }
                Some(meant) => format!("did you mean `{meant}`?"),
                None if known.is_empty() => "it takes none".to_owned(),
                None => format!("it takes {}", list(known)),
            };
            return Err(Error::new(
                key.span(),
                format!("`#[{}]` has no key `{word}`; {cure}", self.attribute),
            ));
        }
        if self.get(&word).is_some() {
            return Err(Error::new(key.span(), format!("`{word}` is given twice; keep one")));
        }
        self.pairs.push((word, value));
        Ok(())
    }

    pub fn get(&self, key: &str) -> Option<&Expr> {
        self.pairs.iter().find(|(known, _)| known == key).map(|(_, value)| value)
    }

    /// The error for a missing part. `example` shows the attribute's contents with it.
    pub fn lacks(&self, what: &str, example: &str) -> Error {
        let attribute = self.attribute;
        Error::new(
            self.span,
            format!("`#[{attribute}]` needs {what}, like `#[{attribute}({example})]`"),
        )
    }

    /// Fails if a key is there that does not fit the rest of the item.
    pub fn refuse(&self, key: &str, message: &str) -> Result<()> {
        self.get(key).map_or(Ok(()), |value| Err(Error::new_spanned(value, message)))
    }

    pub fn subject(&self) -> Option<&Expr> {
        self.subject.as_ref()
    }

    pub fn text(&self, key: &str) -> Result<Option<String>> {
        let read = |value: &Expr| match peeled(value) {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => Ok(text.value()),
            _ => Err(Error::new_spanned(value, format!("write this in quotes: `{key} = \"…\"`"))),
        };
        self.get(key).map(read).transpose()
    }

    pub fn date(&self, key: &str) -> Result<Option<Date>> {
        let parse =
            |text: String| text.parse().map_err(|error| Error::new_spanned(self.get(key), error));
        self.text(key)?.map(parse).transpose()
    }

    pub fn flag(&self, key: &str) -> Result<Option<bool>> {
        let read = |value: &Expr| match peeled(value) {
            Expr::Lit(syn::ExprLit { lit: Lit::Bool(flag), .. }) => Ok(flag.value),
            _ => Err(Error::new_spanned(value, format!("`{key}` is `true` or `false`"))),
        };
        self.get(key).map(read).transpose()
    }

    pub fn node(&self, key: &str) -> Result<Option<Path>> {
        self.get(key).map(node_path).transpose()
    }
}

/// Where a switch is known, any bare word is read as a key, so that a misspelt one gets its cure.
fn is_switch(word: &Ident, known: &[&str]) -> bool {
    let needs_value = known.iter().any(|key| word == key && !SWITCHES.contains(key));
    known.iter().any(|key| SWITCHES.contains(key)) && !needs_value
}

fn stray_value(stray: &Expr, known: &[&str]) -> Error {
    let cure = if known.is_empty() {
        "none is taken here".to_owned()
    } else {
        format!("the keys are {}", list(known))
    };
    Error::new_spanned(stray, format!("expected `key = value`; {cure}"))
}

/// The node that an attribute names.
pub fn node_path(written: &Expr) -> Result<Path> {
    match peeled(written) {
        Expr::Path(path) if path.qself.is_none() => match path.path.get_ident() {
            Some(name) => node_named(name),
            None => Ok(path.path.clone()),
        },
        Expr::Lit(syn::ExprLit { lit: Lit::Str(_), .. }) => {
            Err(Error::new_spanned(written, "a node's name is written without quotes"))
        }
        _ => Err(Error::new_spanned(
            written,
            "this must be the name of an input, a function or a parameter; give a value or a calculation a function of its own",
        )),
    }
}

/// The node that a name stands for: `kindergeld__betrag_m` is `crate::kindergeld::betrag_m`.
pub fn node_named(name: &Ident) -> Result<Path> {
    let text = text_of(name);
    if !text.contains("__") {
        return Ok(name.clone().into());
    }
    let mut path = Path::from(Ident::new("crate", name.span()));
    // A parameter is found without a Rust module for its folder.
    let module;
    let parts: Vec<_> = match text.rsplit_once("__") {
        Some((namespace, own)) if !namespace.is_empty() && has_parameter(namespace, own) => {
            module = rust::namespace_module(namespace);
            vec![rust::PARAMETER_MODULE, &module, own]
        }
        _ => text.split("__").collect(),
    };
    for part in parts {
        // Any other piece of a name is a name.
        let starts_well = part.starts_with(|first: char| first == '_' || first.is_alphabetic());
        if !starts_well || matches!(part, "_" | "crate" | "self" | "Self" | "super") {
            let message =
                "two underscores stand between a namespace and a name, like `kindergeld__betrag_m`";
            return Err(Error::new(name.span(), message));
        }
        path.segments.push(Ident::new_raw(part, name.span()).into());
    }
    Ok(path)
}
