//! What the suffixes of a name say.

use std::fmt;

use super::Period;

/// The nodes that every model has.
pub(crate) const BUILT_IN_NAMES: [&str; 4] = ["p_id", "policy_year", "policy_month", "policy_day"];

/// A name with its namespace: `kindergeld__betrag_m`. The root's namespace is empty.
pub(crate) fn qualify(namespace: &str, name: &str) -> String {
    if namespace.is_empty() { name.to_owned() } else { [namespace, name].join("__") }
}

/// A name cut into stem, period suffix and group suffix: `betrag_m_hh`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name<'a> {
    /// The name without its suffixes.
    pub stem: &'a str,
    /// The period of `_y`, `_q`, `_m`, `_w` or `_d`.
    pub period: Option<Period>,
    /// The registered group that the name ends in.
    pub group: Option<&'a str>,
}

impl<'a> Name<'a> {
    /// Reads the suffixes of a plain or qualified name.
    pub fn split(name: &'a str, groups: &[impl AsRef<str>]) -> Self {
        // The longest match wins, so that `tax_unit` is not taken for `unit`.
        let by_group = groups.iter().filter_map(|group| strip(name, group.as_ref()));
        let (rest, group) = match by_group.min_by_key(|rest| rest.len()) {
            Some(rest) => (rest, Some(&name[rest.len() + 1..])),
            None => (name, None),
        };
        let by_period = |period: Period| Some((strip(rest, period.letter())?, Some(period)));
        let (stem, period) = Period::ALL.into_iter().find_map(by_period).unwrap_or((rest, None));
        Self { stem, period, group }
    }
}

fn strip<'a>(name: &'a str, suffix: &str) -> Option<&'a str> {
    let stem = name.strip_suffix(suffix)?.strip_suffix('_')?;
    // In `tarif__m` the last part is a whole name in a namespace.
    (!stem.is_empty() && !stem.ends_with('_')).then_some(stem)
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.stem)?;
        let suffixes = [self.period.map(Period::letter), self.group];
        suffixes.into_iter().flatten().try_for_each(|suffix| write!(f, "_{suffix}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suffixes_are_read_from_the_end() {
        let groups = ["hh", "unit", "tax_unit"];
        for (text, stem, period, group) in [
            ("betrag_m_hh", "betrag", Some(Period::Monthly), Some("hh")),
            ("betrag_hh_m", "betrag_hh", Some(Period::Monthly), None),
            ("tax_y_tax_unit", "tax", Some(Period::Yearly), Some("tax_unit")),
            ("anzahl_wthh", "anzahl_wthh", None, None),
            ("tarif__m", "tarif__m", None, None),
            ("_m", "_m", None, None),
        ] {
            let name = Name::split(text, &groups);
            assert_eq!(name, Name { stem, period, group });
            assert_eq!(name.to_string(), text);
        }
    }
}
