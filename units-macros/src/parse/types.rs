//! The types that a signature may name.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Expr, Lit, Result, Type};
use units_core::Date;

use crate::syntax::{code, content_of, literal_value, peeled, whole_value};

#[derive(Clone)]
pub enum Declared {
    Float,
    Whole,
    Flag,
    /// An enum, or `Date`, which may also be the name of one; see [`Declared::may_be_day`].
    Category(syn::Path),
    /// `Dict`, `Schedule` or `Rounding`.
    Table(&'static str),
}

/// A type, and whether it stands for a whole column of it.
#[derive(Clone)]
pub struct Written {
    pub declared: Declared,
    pub is_column: bool,
    pub syntax: Type,
}

const TYPES: &str = "`f64`, `i64`, `bool` or an enum with `#[derive(Category, Clone, Copy)]`";

impl Written {
    pub fn parse(written: &Type) -> Result<Self> {
        let element = column_element(written);
        let declared = Declared::parse(element.unwrap_or(written))?;
        Ok(Self { declared, is_column: element.is_some(), syntax: written.clone() })
    }

    pub fn error(&self, message: impl std::fmt::Display) -> Error {
        Error::new_spanned(&self.syntax, message)
    }

    /// Refuses a whole column, which only some functions may have.
    pub fn single(&self) -> Result<()> {
        if self.is_column {
            return Err(self.error(format!(
                "a formula is about one person at a time, so this is {TYPES}; \
                 whole columns need `verify_units = false` and a `Vec` as the result",
            )));
        }
        Ok(())
    }
}

/// `T` in `&[T]` or `Vec<T>`.
fn column_element(written: &Type) -> Option<&Type> {
    match written {
        Type::Group(group) => column_element(&group.elem),
        Type::Reference(reference) => match &*reference.elem {
            Type::Slice(slice) => Some(&slice.elem),
            _ => None,
        },
        _ => content_of("Vec", written),
    }
}

impl Declared {
    fn parse(written: &Type) -> Result<Self> {
        let unknown = || Error::new_spanned(written, format!("a model's values are {TYPES}"));
        let path = match written {
            Type::Group(group) => return Self::parse(&group.elem),
            Type::Path(path) if path.qself.is_none() => &path.path,
            Type::Reference(reference) if Self::parse(&reference.elem).is_ok() => {
                return Err(Error::new(
                    reference.and_token.span,
                    "an argument needs no `&`; drop it",
                ));
            }
            _ => return Err(unknown()),
        };
        let last =
            path.segments.last().filter(|last| last.arguments.is_none()).ok_or_else(unknown)?;
        match last.ident.to_string().as_str() {
            "f64" => Ok(Self::Float),
            "i64" => Ok(Self::Whole),
            "bool" => Ok(Self::Flag),
            "float" => Err(Error::new_spanned(written, "a number that can be a fraction is `f64`")),
            "int" => Err(Error::new_spanned(written, "a whole number is `i64`")),
            "Dict" => Ok(Self::Table("Dict")),
            "Schedule" => Ok(Self::Table("Schedule")),
            "Rounding" => Ok(Self::Table("Rounding")),
            other if other.starts_with(char::is_uppercase) && other != "String" => {
                Ok(Self::Category(path.clone()))
            }
            _ => Err(unknown()),
        }
    }

    /// Whether it is named `Date`. A model may have a category of that name, so in an argument only
    /// rustc can tell which is meant. A declaration tells by its unit.
    pub fn may_be_day(&self) -> bool {
        matches!(self, Self::Category(path) if path.segments.last().is_some_and(|it| it.ident == "Date"))
    }

    /// Whether it is written `List`, which is a list parameter unless the model has such a category.
    pub fn may_be_list(&self) -> bool {
        matches!(self, Self::Category(path) if path.segments.last().is_some_and(|last| last.ident == "List"))
    }

    /// Whether it has look-ups like `at` or `contains`, unless it is a category named `List`.
    pub fn may_be_table(&self) -> bool {
        matches!(self, Self::Table(_)) || self.may_be_list()
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Float | Self::Whole)
    }

    /// The type by which edges are checked.
    pub fn kind(&self) -> TokenStream {
        match self {
            Self::Category(_) => quote!(::units_core::__private::AnEnum),
            _ => self.to_token_stream(),
        }
    }

    /// A default of this type, as a function that makes it.
    pub fn constant(&self, written: &Expr) -> Result<TokenStream> {
        let needs =
            |what: &str| Error::new_spanned(written, format!("this default must be {what}"));
        let value = match (self, peeled(written)) {
            (Self::Float, _) => {
                literal_value(written).ok_or_else(|| needs("a number"))?.to_token_stream()
            }
            (Self::Whole, _) => {
                whole_value(written).ok_or_else(|| needs("a whole number"))?.to_token_stream()
            }
            (Self::Flag, Expr::Lit(syn::ExprLit { lit: Lit::Bool(flag), .. })) => {
                flag.to_token_stream()
            }
            (Self::Flag, _) => return Err(needs("`true` or `false`")),
            (_, Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. })) if self.may_be_day() => {
                let day: Date = text.value().parse().map_err(|it| Error::new_spanned(text, it))?;
                let count = day.day_count();
                quote!(__u::Stored::from_cell(#count))
            }
            (_, Expr::Lit(_) | Expr::Unary(_)) if self.may_be_day() => {
                return Err(needs("a day in quotes, like \"2000-01-31\""));
            }
            (_, Expr::Path(variant)) => variant.to_token_stream(),
            _ => return Err(needs("one of the enum's variants")),
        };
        Ok(quote!(|| __u::constant::<#self>(#value)))
    }
}

impl ToTokens for Declared {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Float => quote!(f64),
            Self::Whole => quote!(i64),
            Self::Flag => quote!(bool),
            Self::Category(path) => path.to_token_stream(),
            Self::Table(name) => code(&format!("::units_core::__private::{name}")),
        });
    }
}
