//! The pages of the manual, whose code runs as doctests.
#![cfg(doctest)]

macro_rules! pages {
    ($($name:ident $file:literal)*) => {$(
        #[doc = include_str!(concat!("../../", $file))]
        struct $name;
    )*};
}

pages! {
    Units "docs/units.md"
    Errors "docs/errors.md"
    Newcomers "docs/from-gettsim-and-openfisca.md"
    PolicyFunction "units-macros/doc/policy_function.md"
    PolicyInput "units-macros/doc/policy_input.md"
    Aggregate "units-macros/doc/aggregate.md"
    Pivot "units-macros/doc/pivot.md"
    GroupCreationFunction "units-macros/doc/group_creation_function.md"
    UnitFunction "units-macros/doc/unit_function.md"
    Category "units-macros/doc/category.md"
    Model "units-macros/doc/model.md"
    Namespace "units-macros/doc/namespace.md"
    Composition "docs/composition.md"
    Groups "docs/groups.md"
    Library "docs/library.md"
    Parameters "docs/parameters.md"
    Currencies "docs/currencies.md"
}
