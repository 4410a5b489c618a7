//! The pages of the manual, as `build.rs` completes them, and of the macros. Their code runs as doctests.
#![cfg(doctest)]

macro_rules! pages {
    ($folder:expr; $($name:ident $file:literal)*) => {$(
        #[doc = include_str!(concat!($folder, "/", $file))]
        struct $name;
    )*};
}

pages! {
    env!("OUT_DIR");
    Units "units.md"
    OwnUnits "own-units.md"
    Calendar "calendar.md"
    Errors "errors.md"
    Newcomers "from-gettsim.md"
    Composition "composition.md"
    Time "time.md"
    Groups "groups.md"
    DataRules "data-rules.md"
    Costing "costing.md"
    Library "library.md"
    Parameters "parameters.md"
    Currencies "currencies.md"
}

pages! {
    "../../units-macros/doc";
    PolicyFunction "policy_function.md"
    PolicyInput "policy_input.md"
    Aggregate "aggregate.md"
    Pivot "pivot.md"
    Rank "rank.md"
    DataRule "data_rule.md"
    GroupCreationFunction "group_creation_function.md"
    UnitFunction "unit_function.md"
    Category "category.md"
    Model "model.md"
    Namespace "namespace.md"
}
