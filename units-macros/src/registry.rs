//! What the model's `build.rs` registered. Without one, there are no groups and no currencies.

use std::env;
use std::path::PathBuf;
use std::sync::Arc;

use units_core::vocabulary::{self, Calendar, Name, OwnUnits, Token, rust};

use crate::compiler::Cache;
use crate::syntax::{as_ident, code, peeled};

pub struct Registry {
    pub groups: Vec<String>,
    /// Each `inner:outer` pair of groups, also those with a group between them.
    nesting: Vec<String>,
    currencies: Vec<String>,
    units: OwnUnits,
    /// The parts of the calendar, unless it is the standard one.
    pub calendar: Option<[u64; 4]>,
    /// Where `build.rs` wrote the parameters' types.
    pub folder: Option<PathBuf>,
}

impl Registry {
    pub fn current() -> Arc<Self> {
        static REGISTRY: Cache<Arc<Registry>> = Cache::new();
        REGISTRY.get("", || Arc::new(Self::read()))
    }

    fn read() -> Self {
        let list = |variable| -> Vec<String> {
            let text = env::var(variable).unwrap_or_default();
            text.split(',').filter(|item| !item.is_empty()).map(str::to_owned).collect()
        };
        let (groups, currencies) = (list(rust::env::GROUPS), list(rust::env::CURRENCIES));
        let units = list(rust::env::OWN_UNITS);
        let units = units
            .iter()
            .map(|it| it.split_once('=').map_or((&**it, None), |it| (it.0, Some(it.1))));
        let calendar = list(rust::env::CALENDAR).into_iter().filter_map(|part| part.parse().ok());
        Self {
            units: OwnUnits::new(&Vec::from_iter(units), &currencies, &groups).0,
            calendar: Vec::from_iter(calendar)
                .try_into()
                .ok()
                .filter(|&it| it != Calendar::STANDARD.parts()),
            groups,
            nesting: list(rust::env::NESTING),
            currencies,
            folder: env::var_os(rust::env::FOLDER).map(PathBuf::from),
        }
    }

    pub fn split<'a>(&self, name: &'a str) -> Name<'a> {
        Name::split(name, &self.groups)
    }

    /// Each group with a group that it lies within.
    pub fn nesting(&self) -> impl Iterator<Item = (&str, &str)> {
        self.nesting.iter().filter_map(|pair| pair.split_once(':'))
    }

    pub fn groups_within(&self, outer: &str) -> impl Iterator<Item = &str> {
        self.nesting().filter(move |pair| pair.1 == outer).map(|pair| pair.0)
    }

    /// The end of a message about a group that is not registered.
    pub fn describe_groups(&self) -> String {
        match &self.groups[..] {
            [] => "add a group in build.rs with `register_group`".to_owned(),
            groups => format!("build.rs registers {}", vocabulary::list(groups)),
        }
    }

    /// The type arguments of a conversion: the unit that it gives, and any calendar of the model's own.
    pub fn conversion_to(&self, unit: &str) -> proc_macro2::TokenStream {
        code(&match self.calendar {
            Some([a, b, c, d]) => format!("{unit}, {}::OwnYear<{a}, {b}, {c}, {d}>", rust::PRIVATE),
            None => unit.to_owned(),
        })
    }

    /// The unit that a bare token spells, or an expression in quotes.
    pub fn token(&self, written: &syn::Expr) -> syn::Result<Token> {
        static TOKENS: Cache<Result<Token, String>> = Cache::new();
        let error = |message| syn::Error::new_spanned(written, message);
        let text = match (as_ident(written), peeled(written)) {
            (Some(word), _) => word.to_string(),
            (_, syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. })) => text.value(),
            _ => {
                let message = "a unit is a bare token, like `CURRENCY_FLOW`, \
                    or an expression in quotes, like `\"month / CURRENCY\"`";
                return Err(error(message.to_owned()));
            }
        };
        let parse = || Token::parse(&text, &self.currencies, &self.groups, &self.units);
        TOKENS.get(&text, parse).map_err(error)
    }
}
