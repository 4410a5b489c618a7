//! How generated Rust spells units, levels and derived nodes, for the attributes and `build.rs`.

use std::fmt::Write;

use super::{Axis, Level, Name, Period, Unit};

/// The path of the plumbing.
pub const PRIVATE: &str = "::units_core::__private";

/// What the path of a shorthand begins with.
pub const SHORTHAND: &str = "::units_core::__";

/// The environment variables through which `build.rs` speaks to the attributes.
pub mod env {
    /// The folder of the generated files.
    pub const FOLDER: &str = "UNITS_GENERATED";
    /// The file with the errors of `build.rs`. It is set only for an editor.
    pub const ERRORS: &str = "UNITS_BUILD_ERRORS";
    /// The registered groups, separated by commas.
    pub const GROUPS: &str = "UNITS_GROUPS";
    /// Each group with a group that it lies within, like `fam:hh`, separated by commas.
    pub const NESTING: &str = "UNITS_NESTING";
    /// The registered currencies, separated by commas.
    pub const CURRENCIES: &str = "UNITS_CURRENCIES";
    /// The registered units, separated by commas, each scaled one with `=` and its definition.
    pub const OWN_UNITS: &str = "UNITS_OWN_UNITS";
    /// The four parts of the calendar, separated by commas.
    pub const CALENDAR: &str = "UNITS_CALENDAR";
}

/// The embedded currencies and parameters, beside the folder of the generated files.
pub const PARAMETER_FILE: &str = "parameters.bin";

/// The generated file that `model!()` includes.
pub const MODEL_FILE: &str = "model.rs";

/// The generated file that brings a namespace's parameters in. The root's namespace is empty.
pub fn namespace_file(namespace: &str) -> String {
    format!("namespace_{namespace}.rs")
}

/// The module at a crate's root that holds the types of its parameters.
pub const PARAMETER_MODULE: &str = "__parameters";

/// The module of a namespace within [`PARAMETER_MODULE`]. rustc may suggest an import from it, so
/// its name depends on nothing but the namespace.
pub fn namespace_module(namespace: &str) -> String {
    if namespace.is_empty() { "__root" } else { namespace }.to_owned()
}

/// The namespace of a file that [`namespace_file`] named.
pub fn namespace_of(file: &str) -> Option<&str> {
    file.strip_prefix("namespace_")?.strip_suffix(".rs")
}

/// The type that stands for a period below the line.
pub fn period_type(period: Period) -> String {
    format!("{PRIVATE}::{}", axis_names(Axis::Time(period)).1)
}

fn axis_names(axis: Axis) -> (&'static str, &'static str) {
    match axis {
        Axis::Money => ("Currency", "Currency"),
        Axis::Work => ("WorkingHours", "WorkingHour"),
        Axis::Floor => ("SquareMeters", "SquareMeter"),
        Axis::Land => ("Hectares", "Hectare"),
        Axis::Time(Period::Yearly) => ("Years", "Year"),
        Axis::Time(Period::Quarterly) => ("Quarters", "Quarter"),
        Axis::Time(Period::Monthly) => ("Months", "Month"),
        Axis::Time(Period::Weekly) => ("Weeks", "Week"),
        Axis::Time(Period::Daily) => ("Days", "Day"),
    }
}

/// The type of a unit, spelt as `quantity::exponents` spells the result of an operation.
pub fn unit_type(unit: Unit) -> String {
    if let Some(period) = unit.period()
        && unit.without_period() == Unit::of(Axis::Money)
    {
        return format!("{SHORTHAND}{period:?}Money");
    }
    let built_in = Axis::ALL.map(|axis| {
        let (plural, singular) = axis_names(axis);
        match unit.exponent(axis) {
            1 if unit.is_point() => (format!("{PRIVATE}::Calendar{singular}"), 1),
            exponent @ 1.. => (format!("{PRIVATE}::{plural}"), exponent),
            exponent => (format!("{PRIVATE}::{singular}"), exponent),
        }
    });
    let own =
        unit.own().map(|(own, power)| (format!("crate::__units::{}", own.type_name()), power));
    let own: Vec<_> = own.collect();
    let above = (built_in.iter().chain(&own).filter(|it| it.1 > 0))
        .map(|(name, exponent)| power_type(name, *exponent))
        .reduce(|so_far, factor| format!("{PRIVATE}::Times<{so_far}, {factor}>"))
        .unwrap_or_else(|| format!("{PRIVATE}::Dimensionless"));
    own.iter().chain(&built_in).filter(|it| it.1 < 0).fold(above, |so_far, (name, exponent)| {
        format!("{PRIVATE}::Per<{so_far}, {}>", power_type(name, -exponent))
    })
}

fn power_type(name: &str, exponent: i8) -> String {
    match exponent {
        1 => name.to_owned(),
        3 => format!("{PRIVATE}::Cubed<{name}>"),
        _ if exponent % 2 == 0 => format!("{PRIVATE}::Squared<{}>", power_type(name, exponent / 2)),
        _ => format!("{PRIVATE}::Times<{}, {name}>", power_type(name, exponent - 1)),
    }
}

/// A hash of a name (FNV-1a), by which the types of two crates are told to mean the same.
pub(crate) fn name_hash(name: &str) -> u32 {
    name.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The lowest bits of a number as a typenum type. The types compare as the numbers do.
#[cfg(feature = "build")]
pub(crate) fn typenum_id(id: u32, bits: u32) -> String {
    let typenum = format!("{PRIVATE}::typenum");
    (0..bits).rev().fold(format!("{typenum}::U1"), |high, bit| {
        format!("{typenum}::UInt<{high}, {typenum}::B{}>", id >> bit & 1)
    })
}

/// The type of a group, or of no group.
pub fn group_type(group: Option<&str>) -> String {
    group.map_or_else(|| format!("{PRIVATE}::Person"), |group| format!("crate::__groups::{group}"))
}

/// The type of a level.
pub fn level_type(level: &Level<impl AsRef<str>>) -> String {
    match level {
        Level::Personal => format!("{PRIVATE}::Person"),
        Level::Free => format!("{PRIVATE}::NoLevel"),
        Level::Group(group) => format!("{PRIVATE}::Total<{}>", group_type(Some(group.as_ref()))),
    }
}

/// The alias beside a group's type that makes a node's sum over the group. A flow has a sum for each
/// period and group, and rustc's time after an edit grows with each word in them.
#[cfg(feature = "build")]
pub(crate) fn sum_alias(group: &str) -> String {
    format!("#[doc(hidden)] pub type __{group}<N> = {PRIVATE}::Summed<N, {group}>;\n")
}

/// The names derived from a node, each with its type: its other periods, and its sums over `groups`.
/// The types hold in a module below the node's, which has them all.
pub fn derived_nodes(name: Name<'_>, groups: &[impl AsRef<str>]) -> Vec<(String, String)> {
    let (mut derived, written) = (Vec::new(), format!("super::r#{name}"));
    let others = Period::ALL.into_iter().filter(|&p| name.period.is_some_and(|own| own != p));
    for period in [None].into_iter().chain(others.map(Some)) {
        let variant = Name { period: period.or(name.period), ..name }.to_string();
        let source = if period.is_some() { &variant } else { &written };
        for group in groups.iter().map(AsRef::as_ref) {
            derived.push((
                format!("{variant}_{group}"),
                format!("crate::__groups::__{group}<{source}>"),
            ));
        }
        derived.extend(period.map(|period| (variant, format!("{SHORTHAND}{period:?}<{written}>"))));
    }
    derived
}

/// The aliases that make derived nodes exist. No keyword has an underscore, so none needs `r#`.
pub fn aliases(derived: &[(String, String)]) -> String {
    derived.iter().fold(String::new(), |mut text, (name, node)| {
        let _ = writeln!(text, "pub type {name} = {node};");
        text
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn short(code: &str) -> String {
        code.replace(&format!("{PRIVATE}::"), "")
            .replace(SHORTHAND, "")
            .replace("crate::__groups::", "")
    }

    #[test]
    fn units_and_levels_are_spelt_as_types() {
        let rent = Unit::of(Axis::Money).times(Axis::Floor, -1).per(Period::Monthly);
        for (code, expected) in [
            (unit_type(rent), "Per<Per<Currency, SquareMeter>, Month>"),
            (unit_type(Unit::of(Axis::Money).per(Period::Weekly)), "WeeklyMoney"),
            (unit_type(Unit::ONE.per(Period::Yearly)), "Per<Dimensionless, Year>"),
            (unit_type(Unit::of(Axis::Time(Period::Yearly))), "Years"),
            (unit_type(Unit::point(Period::Yearly)), "CalendarYear"),
            (
                unit_type(rent.times(Axis::Money, -3).times(Axis::Work, 5)),
                "Per<Per<Per<Times<Squared<Squared<WorkingHours>>, WorkingHours>, \
                 Squared<Currency>>, SquareMeter>, Month>",
            ),
            (level_type(&Level::Group("hh")), "Total<hh>"),
            (level_type(&Level::<&str>::Free), "NoLevel"),
        ] {
            assert_eq!(short(&code), expected);
        }
        assert_ne!(namespace_file("tax"), namespace_file(""));
    }

    #[test]
    fn a_flow_has_a_node_for_each_other_period_and_each_sum() {
        let derived = derived_nodes(Name::split("wage_m", &["hh"]), &["hh"]);
        let names: Vec<&str> = derived.iter().map(|node| node.0.as_str()).collect();
        assert_eq!(
            names.join(" "),
            "wage_m_hh wage_y_hh wage_y wage_q_hh wage_q wage_w_hh wage_w wage_d_hh wage_d"
        );
        assert_eq!(
            short(&aliases(&derived[..3])),
            "pub type wage_m_hh = __hh<super::r#wage_m>;\npub type wage_y_hh = __hh<wage_y>;\n\
             pub type wage_y = Yearly<super::r#wage_m>;\n"
        );
    }
}
