//! The types in a helper's signature: single values, and tuples, arrays and options of them.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Expr, FnArg, Result, ReturnType, Type, parse_quote};

use crate::parse::argument::Argument;
use crate::parse::item::Item;
use crate::parse::types::{Declared, Written};
use crate::syntax::content_of;

/// The longest tuple that a body can hold.
const MAX_PARTS: usize = 8;

pub enum HelperType {
    Single(Declared),
    Tuple(Vec<Self>),
    Option(Box<Self>),
    Array(Box<Self>, Expr),
    Slice(Box<Self>),
}

/// A helper's arguments and their types, and the type of its result.
pub fn parse(item: &Item) -> Result<(Vec<Argument>, Vec<HelperType>, HelperType)> {
    // All else in a signature follows the rules for formulas, so a flag holds each compound's place.
    let mut plain = item.clone();
    let mut compounds = Vec::new();
    for input in &mut plain.signature.inputs {
        compounds.push(match input {
            FnArg::Typed(typed) => take_compound(&mut typed.ty, true)?,
            FnArg::Receiver(_) => None,
        });
    }
    let compound = match &mut plain.signature.output {
        ReturnType::Type(_, written) => take_compound(written, false)?,
        ReturnType::Default => None,
    };
    let result = plain.result()?;
    result.single()?;
    let arguments = Argument::all(&plain)?;
    let types = compounds.into_iter().zip(&arguments).map(|(compound, argument)| {
        compound.unwrap_or_else(|| HelperType::Single(argument.declared().clone()))
    });
    let types = types.collect();
    Ok((arguments, types, compound.unwrap_or(HelperType::Single(result.declared))))
}

fn take_compound(written: &mut Type, is_argument: bool) -> Result<Option<HelperType>> {
    let compound = match &*written {
        Type::Reference(reference) if is_argument && let Type::Slice(slice) = &*reference.elem => {
            Some(HelperType::Slice(Box::new(HelperType::part(&slice.elem)?)))
        }
        other => HelperType::compound(other)?,
    };
    if compound.is_some() {
        *written = parse_quote!(bool);
    }
    Ok(compound)
}

impl HelperType {
    fn compound(written: &Type) -> Result<Option<Self>> {
        Ok(Some(match written {
            Type::Tuple(tuple) if (2..=MAX_PARTS).contains(&tuple.elems.len()) => {
                Self::Tuple(tuple.elems.iter().map(Self::part).collect::<Result<_>>()?)
            }
            Type::Array(array) => {
                Self::Array(Box::new(Self::part(&array.elem)?), array.len.clone())
            }
            _ if let Some(content) = content_of("Option", written) => {
                Self::Option(Box::new(Self::part(content)?))
            }
            _ => return Ok(None),
        }))
    }

    fn part(written: &Type) -> Result<Self> {
        if let Some(compound) = Self::compound(written)? {
            return Ok(compound);
        }
        let single = Written::parse(written)?;
        if single.is_column
            || single.declared.may_be_day()
            || matches!(single.declared, Declared::Table(_))
        {
            let message = "a tuple, an array or an option holds numbers, flags and categories; pass this by itself";
            return Err(Error::new_spanned(written, message));
        }
        Ok(Self::Single(single.declared))
    }

    pub fn is_single(&self) -> bool {
        matches!(self, Self::Single(_))
    }

    pub fn may_be_day(&self) -> bool {
        matches!(self, Self::Single(declared) if declared.may_be_day())
    }

    pub fn has_numbers(&self) -> bool {
        match self {
            Self::Single(declared) => declared.is_number(),
            Self::Tuple(parts) => parts.iter().any(Self::has_numbers),
            Self::Option(inner) | Self::Array(inner, _) | Self::Slice(inner) => inner.has_numbers(),
        }
    }

    /// The type, with what `single` gives in the place of each single value, from left to right.
    pub fn spelt(&self, single: &mut impl FnMut(&Declared) -> TokenStream) -> TokenStream {
        match self {
            Self::Single(declared) => single(declared),
            Self::Tuple(parts) => {
                let parts: Vec<_> = parts.iter().map(|part| part.spelt(single)).collect();
                quote!((#(#parts,)*))
            }
            Self::Option(inner) => {
                let inner = inner.spelt(single);
                quote!(::core::option::Option<#inner>)
            }
            Self::Array(inner, length) => {
                let inner = inner.spelt(single);
                quote!([#inner; #length])
            }
            Self::Slice(inner) => {
                let inner = inner.spelt(single);
                quote!(::std::vec::Vec<#inner>)
            }
        }
    }
}

impl ToTokens for HelperType {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.spelt(&mut ToTokens::to_token_stream));
    }
}
