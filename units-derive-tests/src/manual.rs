//! The pages of the manual, whose code runs as doctests.
#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident $file:literal)*) => {$(
        #[doc = include_str!(concat!("../../", $file))]
        struct $name;
    )*};
}

pages! {
    Readme "README.md"
    Composition "docs/composition.md"
    Groups "docs/groups.md"
    Library "docs/library.md"
    Parameters "docs/parameters.md"
    Currencies "docs/currencies.md"
}
